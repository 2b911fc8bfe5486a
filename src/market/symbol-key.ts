/** Symbols compare without letter case, and with Tether's ₮ read as T. */
export function symbolKey(symbol: string): string {
  return symbol.replaceAll('₮', 'T').toUpperCase()
}
