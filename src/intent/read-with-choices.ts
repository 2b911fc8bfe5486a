import type { Coded } from '../messages/coded.ts'
import type { Draft } from './draft.ts'
import { Doubt } from './languages/en/choices/doubt.ts'
import { OFFERS } from './languages/en/choices/offers.ts'
import { writeAsTotal } from './languages/en/choices/schedules.ts'
import type { Meaning } from './meaning.ts'
import { readRequest } from './read-request.ts'
import type { Choice, ReadOptions, RequestReading, Span, Warning } from './reading.ts'
import type { Request } from './request.ts'

const MAX_CHOICES = 5

type Reading = RequestReading<Warning>

/** As `readRequest`, and a warning with a few likely meanings carries them as choices. Each costs another reading. */
export function readWithChoices(text: string, options: ReadOptions): Reading {
  const reading = readRequest(text, options)
  // A choice settles one doubt and must leave none, so more than two, of which one may follow from the other, get none.
  if (reading.warnings.length > 2) return reading
  const warnings = reading.warnings.map((warning) => {
    const choices = listChoices(new Doubt(text, reading, warning, options), options)
    return choices.length > 0 ? { ...warning, choices } : warning
  })
  return { ...reading, warnings }
}

/** For a schedule whose stated amount was taken as each part's: the sentence that makes it the total. */
export function restateAsTotal(text: string, options: ReadOptions): string | undefined {
  const reading = readRequest(text, options)
  const [order, other] = getOrders(reading.request)
  const [stated, second] = reading.entities.filter(({ type }) => /amount$/i.test(type))
  if (!order?.parts || other || !stated || second || reading.warnings.length > 0 || stated.value === order.amount)
    return undefined
  const whole = identifyOrders([{ ...order, amount: stated.value }])
  return writeAsTotal(text, stated).find((total) => {
    const { request, warnings } = readRequest(total, options)
    return warnings.length === 0 && identifyOrders(getOrders(request)) === whole
  })
}

function listChoices(doubt: Doubt, options: ReadOptions): Choice<Coded>[] {
  const byRequest = new Map<string, Choice<Coded>>()
  for (const meaning of OFFERS[doubt.warning.code]?.flatMap((offer) => offer(doubt)) ?? []) {
    for (const text of meaning.texts) {
      const reading = readRequest(text, options)
      if (!readsAs(meaning, reading, doubt)) continue
      const key =
        reading.request.kind === 'trade' ? identifyOrders(reading.request.orders) : JSON.stringify(reading.request)
      if (!byRequest.has(key)) byRequest.set(key, { label: meaning.label, text })
      break
    }
  }
  return [...byRequest.values()].slice(0, MAX_CHOICES)
}

/** Whether a reading is clean, has this meaning, and keeps all else that the doubtful sentence said. */
function readsAs(meaning: Meaning, { request, warnings, entities }: Reading, { reading, span }: Doubt): boolean {
  if (
    warnings.length > 0 ||
    request.kind !== reading.request.kind ||
    isQuoteOnly(request) !== isQuoteOnly(reading.request)
  )
    return false
  const orders = getOrders(request)
  if (meaning.order) return identifyOrders(orders) === identifyOrders([meaning.order])
  const isKept = ({ value, ...words }: Reading['entities'][number]) =>
    overlaps(words, span) ||
    (meaning.drops && overlaps(words, meaning.drops)) ||
    entities.some((one) => one.value === value && one.type === words.type)
  const isExpected = Object.entries(meaning.expected ?? {}).every(
    ([field, value]) => orders[0]?.[field as keyof Draft] === value,
  )
  return isExpected && reading.entities.every(isKept)
}

const getOrders = (request: Request) => (request.kind === 'trade' ? request.orders : [])
const isQuoteOnly = (request: Request) => request.kind === 'trade' && !!request.quoteOnly
/** Equal for equal orders, whatever the order of their fields. */
const identifyOrders = (orders: readonly Draft[]) => JSON.stringify(orders.map((order) => Object.entries(order).sort()))
const overlaps = (a: Span, b: Span) => a.start < b.end && b.start < a.end
