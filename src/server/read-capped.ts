/** Undefined as soon as the stream passes `maxBytes`. The rest is left unread. */
export async function readCapped(stream: ReadableStream<Uint8Array> | null, maxBytes: number) {
  const reader = stream?.getReader()
  const chunks: Uint8Array[] = []
  let size = 0
  while (reader) {
    const { done, value } = await reader.read()
    if (done) break
    size += value.length
    if (size > maxBytes) return undefined
    chunks.push(value)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}
