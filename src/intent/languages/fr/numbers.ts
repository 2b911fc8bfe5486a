const SMALL = new Map([
  ...'zero un deux trois quatre cinq six sept huit neuf dix onze douze treize quatorze quinze seize'
    .split(' ')
    .map((word, value) => [word, value] as const),
  ...'vingt trente quarante cinquante soixante septante huitante nonante'
    .split(' ')
    .map((word, index) => [word, 20 + index * 10] as const),
  ['une', 1],
])
const SCALES = [
  [/^milliards?$/, 1e9],
  [/^millions?$/, 1e6],
  [/^milles?$/, 1e3],
  [/^cents?$/, 100],
] as const

interface Count {
  value: number
  next: number
}

/** Numbers in words, up to the billions: `quatre-vingt-dix-sept`, `deux mille cinq cents`, `zéro virgule cinq`. */
export function readNumber(words: string[], at: number) {
  const whole = readWhole(words, at)
  if (!whole) return undefined
  if (words[whole.next] === 'virgule') {
    let from = whole.next + 1
    while (words[from] === 'zero') from++
    const part = readWhole(words, from)
    const zeros = '0'.repeat(from - whole.next - 1)
    if (part && part.value < 1000) return { decimal: `${whole.value}.${zeros}${part.value}`, next: part.next }
  }
  return { decimal: String(whole.value), next: whole.next }
}

function readWhole(words: string[], at: number, rank = 0): Count | undefined {
  const scale = SCALES[rank]
  if (!scale) return readTens(words, at)
  const [name, size] = scale
  const times = readWhole(words, at, rank + 1)
  const next = times?.next ?? at
  // After digits, as in `2 mille`, a scale multiplies them and starts no number.
  if (!name.test(words[next] ?? '') || (!times && /^\d/.test(words[at - 1] ?? ''))) return times
  const rest = readWhole(words, next + 1, rank + 1)
  return { value: (times?.value ?? 1) * size + (rest?.value ?? 0), next: rest?.next ?? next + 1 }
}

function readTens(words: string[], at: number): Count | undefined {
  const isEighty = words[at] === 'quatre' && /^vingts?$/.test(words[at + 1] ?? '')
  const value = isEighty ? 80 : SMALL.get(words[at] ?? '')
  if (value === undefined) return undefined
  const next = at + (isEighty ? 2 : 1)
  if (value < 10 || value % 10 > 0) return { value, next }
  const isJoined = words[next] === 'et' && /^(une?|onze)$/.test(words[next + 1] ?? '')
  const rest = readTens(words, isJoined ? next + 1 : next)
  const [least, most] = value === 10 ? [7, 9] : [1, value === 60 || isEighty ? 19 : 9]
  return rest && rest.value >= least && rest.value <= most
    ? { value: value + rest.value, next: rest.next }
    : { value, next }
}
