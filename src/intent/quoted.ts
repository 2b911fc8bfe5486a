const MAX_QUOTED = 48

/** Someone's own text inside a message: short, and without characters that could hide or reorder the words around it. */
export function quoted(text: string): string {
  const characters = [
    ...text
      .slice(0, MAX_QUOTED * 4)
      .replace(/\s+/g, ' ')
      .replace(/\p{C}/gu, ''),
  ]
  return `“${characters.slice(0, MAX_QUOTED).join('')}${characters.length > MAX_QUOTED ? '…' : ''}”`
}
