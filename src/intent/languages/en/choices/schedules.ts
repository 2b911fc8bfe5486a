import { fits } from '../../../engine/pattern.ts'
import { getDecimal, spanning } from '../../../engine/term.ts'
import type { Meaning } from '../../../meaning.ts'
import type { Span } from '../../../reading.ts'
import { lex } from '../lex/lex.ts'
import { type Doubt, label } from './doubt.ts'
import { restate } from './restate.ts'

/** Longest first, each with the usual lengths of a schedule that repeats by it. */
const UNITS = [
  { unit: 'month', seconds: 2_592_000, counts: [3, 6, 12] },
  { unit: 'week', seconds: 604_800, counts: [4, 8, 12] },
  { unit: 'day', seconds: 86_400, counts: [7, 14, 30] },
  { unit: 'hour', seconds: 3600, counts: [6, 12, 24] },
  { unit: 'minute', seconds: 60, counts: [6, 12, 24] },
] as const

const findUnit = (interval = 0) => UNITS.find(({ seconds }) => interval > 0 && interval % seconds === 0)

/** The sentence with words about an amount: after its token, or else straight after it. */
export function qualify(text: string, amount: Span, words: string): string[] {
  const following = lex(text, false).filter(({ start }) => start >= amount.end)
  const token = following.slice(0, fits(following[0], 'of|worth') ? 2 : 1).filter((term) => fits(term, 'token|address'))
  return [...token, amount].map(({ end }) => `${text.slice(0, end)} ${words}${text.slice(end)}`)
}

/** Ways to say that the amount is the total. */
export function writeAsTotal(text: string, amount: Span): string[] {
  return [...qualify(text, amount, 'in total'), `${text.slice(0, amount.start)}a total of ${text.slice(amount.start)}`]
}

export function offerTotalOrPart(doubt: Doubt): Meaning[] {
  const { text, order, span } = doubt
  const amount = doubt.raw()
  const total = label('choice.total', { amount })
  // The doubtful amount was read as the total.
  const asRead = { label: total, texts: writeAsTotal(text, span), expected: order && { amount: order.amount } }
  const texts = [...qualify(text, span, 'each time'), doubt.append(' each time')]
  return [asRead, ...restate(doubt, () => total, {}), { label: label('choice.eachTime', { amount }), texts }]
}

export function offerEnds(doubt: Doubt): Meaning[] {
  const interval = doubt.order?.intervalSeconds ?? 0
  const { unit, seconds = 1, counts = [] } = findUnit(interval) ?? {}
  return counts.flatMap((parts) => {
    if (!unit) return []
    const count = (parts * interval) / seconds
    const end = ` for ${count} ${unit}s`
    const texts = [doubt.append(end), doubt.append(`,${end}`), doubt.insertAfter(doubt.span, end.trim())]
    return { label: label('choice.forTime', { count, unit }), texts, expected: { parts } }
  })
}

/** `weekly for 3 months` is 12 or 13 weeks. */
export function offerEvenEnds(doubt: Doubt): Meaning[] {
  const { intervalSeconds = 0, durationSeconds = 0 } = doubt.order ?? {}
  const stated = doubt.reading.entities.find(({ type }) => type === 'duration')
  const { unit, seconds = 1 } = findUnit(intervalSeconds) ?? {}
  if (!unit || !stated) return []
  return [Math.floor, Math.ceil].map((round) => {
    const parts = round(durationSeconds / intervalSeconds)
    const count = (parts * intervalSeconds) / seconds
    const words = stated.raw.replace(/^((?:for|over|during|across) )?.*/is, `$1${count} ${unit}s`)
    return {
      label: label('choice.forTime', { count, unit }),
      texts: [doubt.replace(words, stated)],
      expected: { parts },
      drops: stated,
    }
  })
}

export function offerIntervals(doubt: Doubt): Meaning[] {
  // With no amount, `x200` is more likely one.
  if (!doubt.order?.amount) return []
  return (['hour', 'day', 'week'] as const).map((unit) => ({
    label: label('choice.every', { unit }),
    texts: [doubt.append(` every ${unit}`), doubt.append(`, every ${unit}`)],
  }))
}

export function offerMinutesOrMonths(doubt: Doubt): Meaning[] {
  const count = Number(/\d+/.exec(doubt.raw())?.[0])
  return (['minute', 'month'] as const).map((unit) => ({
    label: label('choice.time', { count, unit }),
    texts: [doubt.replace(doubt.raw().replace(/\s*m\b/i, ` ${unit}s`))],
  }))
}

/** `100 parts` or `parts of 100`. */
export function offerCountOrSize(doubt: Doubt): Meaning[] {
  const value = doubt.quantity && doubt.raw(doubt.quantity)
  if (!value) return []
  return [
    { label: label('choice.parts', { value }), texts: [doubt.replace(`in ${value} parts`)] },
    { label: label('choice.eachTime', { amount: value }), texts: [doubt.replace(`in parts of ${value}`)] },
  ]
}

/** `DCA into ETH weekly at $50`. */
export function offerPartSize(doubt: Doubt): Meaning[] {
  const { quantity, span } = doubt
  if (!quantity) return []
  const amount = doubt.raw(quantity)
  const texts = [`with ${amount} each time`, `with ${amount}`].map((words) => doubt.replace(words, span))
  return [{ label: label('choice.eachTime', { amount }), texts }]
}

/** `3 times daily`: three parts a day apart, or three parts each day. */
export function offerCountOrRate(doubt: Doubt): Meaning[] {
  const { quantity, order, span } = doubt
  const frequency = doubt.beside(doubt.within.at(-1), 1)
  const { unit } = findUnit(order?.intervalSeconds) ?? {}
  if (!quantity || !frequency || !unit || !order?.intervalSeconds) return []
  const [value, both] = [doubt.raw(quantity), spanning(span, frequency)]
  const minutes = order.intervalSeconds / 60 / Number(getDecimal(quantity))
  const every = minutes % 60 === 0 ? `every ${minutes / 60} hours` : `every ${minutes} minutes`
  return [
    { label: label('choice.timesPer', { value, unit }), texts: [doubt.replace(every, both)], drops: both },
    {
      label: label('choice.parts', { value }),
      texts: [doubt.replace(`${doubt.raw(frequency)}, ${value} times`, both)],
    },
  ]
}

/** `10 ETH in parts of 3`: three parts or four. */
export function offerEvenParts(doubt: Doubt): Meaning[] {
  const share = Number(doubt.order?.amount) / Number(doubt.quantity && getDecimal(doubt.quantity))
  if (!(share > 1)) return []
  return [Math.floor(share), Math.ceil(share)].flatMap((parts) => {
    const duration = doubt.order?.durationSeconds
    const change = duration ? { parts, intervalSeconds: Math.floor(duration / parts) } : { parts }
    return restate(doubt, () => label('choice.parts', { value: String(parts) }), change)
  })
}
