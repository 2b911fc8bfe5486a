const SMALL = `null ein zwei drei vier funf sechs sieben acht neun zehn elf zwolf dreizehn vierzehn funfzehn sechzehn
  siebzehn achtzehn neunzehn`.split(/\s+/)
const TENS = 'zwanzig dreissig vierzig funfzig sechzig siebzig achtzig neunzig'.split(' ')
const SCALES = [
  ['tausend', 1000],
  ['hundert', 100],
] as const

/** A numeral is one word, with its ones before its tens: `zweihundertfünfundzwanzig`, `zweieinhalb`. */
export function readNumber(words: string[], at: number) {
  const word = (words[at] ?? '').replaceAll('fuenf', 'funf').replace('zwoelf', 'zwolf').replace(/eins$/, 'ein')
  const whole = word.replace(/(und)?einhalb$/, '')
  const value = parseNumeral(whole)
  return value === undefined ? undefined : { decimal: whole === word ? `${value}` : `${value}.5`, next: at + 1 }
}

function parseNumeral(word: string): number | undefined {
  for (const [name, scale] of SCALES) {
    const [head, tail, more] = word.split(name)
    if (tail === undefined) continue
    const count = head ? parseNumeral(head) : 1
    const rest = tail ? parseNumeral(tail.replace(/^und/, '')) : 0
    return more === undefined && count && rest !== undefined && rest < scale ? count * scale + rest : undefined
  }
  if (SMALL.includes(word)) return SMALL.indexOf(word)
  const [, ones, tens = ''] = /^(?:(.+)und)?(.+)$/.exec(word) ?? []
  const units = ones ? SMALL.slice(0, 10).indexOf(ones) : 0
  return TENS.includes(tens) && units >= 0 ? 20 + 10 * TENS.indexOf(tens) + units : undefined
}
