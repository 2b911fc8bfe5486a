/** Marks the characters that could hide or reorder what a dApp wrote. Line breaks stay. */
export function revealHidden(text: string): string {
  return text.replace(/(?!\n)[\p{Cc}\p{Cf}]/gu, '\ufffd')
}
