import { listPhrases } from '../../engine/phrase-tree.ts'

const FORMS = {
  1: 'один, одн[а/у/о/ого/ои]',
  2: 'два, две, двух, двумя',
  3: 'три, трех, тремя',
  4: 'четыре, четырех, четырьмя',
  5: 'пят[ь/и/ью]',
  6: 'шест[ь/и]',
  7: 'сем[ь/и]',
  8: 'восемь, восьми',
  9: 'девят[ь/и]',
  10: 'десят[ь/и]',
  ...Object.fromEntries(
    'один две три четыр пят шест сем восем девят'.split(' ').map((stem, at) => [11 + at, `${stem}надцат[ь/и]`]),
  ),
  20: 'двадцат[ь/и]',
  30: 'тридцат[ь/и]',
  40: 'сорок, сорока',
  50: 'пятьдесят, пятидесяти, полтинник',
  60: 'шестьдесят',
  70: 'семьдесят',
  80: 'восемьдесят',
  90: 'девяносто',
  100: 'сто, ста, сотню, сотку',
  200: 'двести, двухсот',
  300: 'триста, трехсот',
  400: 'четыреста',
  ...Object.fromEntries('пять шесть семь восемь девять'.split(' ').map((stem, at) => [500 + at * 100, `${stem}сот`])),
  1.5: 'полтора, полторы',
  1000: 'тысяч[/а/у/и], тыщ[/у/и], косар[ь/я/еи]',
  1000000: 'миллион[/а/ов], лям[/а/ов]',
}

const VALUES = new Map(
  Object.entries(FORMS).flatMap(([value, forms]) => listPhrases(forms).map((word) => [word, Number(value)] as const)),
)

/** `две тысячи пятьсот`. Each word must be smaller than the last, so `два три` is two numbers. */
export function readNumber(words: string[], from: number): { decimal: string; next: number } | undefined {
  // In `2 тысячи`, the word only scales the digits.
  if (/^\d/.test(words[from - 1] ?? '') && (VALUES.get(words[from] ?? '') ?? 0) >= 1000) return undefined
  let [total, group, room, scale] = [0, 0, 1000, Number.POSITIVE_INFINITY]
  let next = from
  for (let value = VALUES.get(words[next] ?? ''); value; value = VALUES.get(words[++next] ?? '')) {
    if (value >= 1000 && value < scale) [total, group, room, scale] = [total + (group || 1) * value, 0, 1000, value]
    else if (value < room) [group, room] = [group + value, value >= 100 ? 100 : value >= 20 ? 10 : 0]
    else break
  }
  return next > from ? { decimal: String(total + group), next } : undefined
}
