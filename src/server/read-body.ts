import type { HonoRequest } from 'hono'
import { ApiError } from './answers.ts'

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

/** Whatever the content type says: `curl -d` and `fetch` label JSON as something else by default. */
export async function readJsonBody(request: HonoRequest, maxBytes: number): Promise<unknown> {
  const declared = request.header('content-length')
  try {
    // Node holds a body to its declared length, and reading it whole is much faster than through a stream.
    const text = declared
      ? Number(declared) <= maxBytes && (await request.text())
      : await readCapped(request.raw.body, maxBytes)
    if (typeof text === 'string') return JSON.parse(text.replace(/^\uFEFF/, ''))
  } catch {
    throw new ApiError(400, 'BAD_INPUT', 'The body is not valid JSON.')
  }
  throw new ApiError(400, 'BAD_INPUT', `The body is over ${maxBytes / 1024} KiB.`)
}
