import { parseRatio, plus, type Ratio, ratio, times, toDecimal } from '../../../market/ratio.ts'

const DIGITS = new Map([...'零一二三四五六七八九'].map((digit, value) => [digit, value])).set('〇', 0).set('两', 2)
const SCALES = new Map(Object.entries({ 十: 10n, 百: 100n, 千: 1000n, 万: 10_000n, w: 10_000n, 亿: 100_000_000n }))
const MYRIAD = 10_000n

interface Figure {
  value: Ratio
  next: number
}

/** `三百五十`, `1.5万`, `两千五`, `零点五`. Digits with no scale after them are left to the grammar. */
export function readNumber(words: string[], from: number): { decimal: string; next: number } | undefined {
  let [total, section] = [ratio(0n), ratio(0n)]
  let last: bigint | undefined
  let at = from
  for (;;) {
    const skipsPlace = !!last && words[at] === '零' && words[at + 1] !== '点'
    const start = skipsPlace ? at + 1 : at
    const figure = readFigure(words, start)
    const scaleAt = figure?.next ?? start
    // `百分之` and `千分之` start a share.
    const scale =
      words[scaleAt + 1] === '分' && words[scaleAt + 2] === '之' ? undefined : SCALES.get(words[scaleAt] ?? '')
    const isMyriad = !!scale && scale >= MYRIAD
    if (scale && (figure || scale === 10n || (isMyriad && last)) && (!last || scale < last || isMyriad)) {
      const value = figure?.value ?? ratio(isMyriad ? 0n : 1n)
      if (isMyriad) [total, section] = [plus(total, times(plus(section, value), ratio(scale))), ratio(0n)]
      else section = plus(section, times(value, ratio(scale)))
      last = scale
      at = scaleAt + 1
      continue
    }
    const isLast = figure && !scale && (last ? /^\D$|^\d$/.test(words[start] ?? '') : DIGITS.has(words[start] ?? ''))
    if (figure && isLast) {
      // `两千五` is 2500, and `两千零五` 2005.
      section = plus(section, times(figure.value, ratio(last && !skipsPlace ? last / 10n : 1n)))
      at = figure.next
    }
    return at > from ? { decimal: toDecimal(plus(total, section), 30), next: at } : undefined
  }
}

/** One digit with its decimals, or a number in digits. */
function readFigure(words: string[], at: number): Figure | undefined {
  const word = words[at] ?? ''
  if (/^\d+(\.\d+)?$/.test(word)) return { value: parseRatio(word), next: at + 1 }
  if (!DIGITS.has(word)) return undefined
  let next = at + 2
  while (DIGITS.has(words[next] ?? '')) next++
  // `三点五十` and `三点零五分` tell the time.
  const hasDecimals = words[at + 1] === '点' && next > at + 2 && words[next] !== '十' && words[next] !== '分'
  const decimals = hasDecimals ? words.slice(at + 2, next).map((digit) => DIGITS.get(digit)) : []
  return { value: parseRatio(`${DIGITS.get(word)}.${decimals.join('')}0`), next: hasDecimals ? next : at + 1 }
}
