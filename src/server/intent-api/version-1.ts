import type * as z from 'zod'
import { type Draft, EVERY_TOKEN } from '../../intent/draft.ts'
import { intentLink, writeLink } from '../../intent/link.ts'
import { quoted } from '../../intent/quoted.ts'
import { type Entity, FIRST_ENTITY_TYPES, type RequestReading, type WordedWarning } from '../../intent/reading.ts'
import { formatRequestReading } from '../../messages/format-reading.ts'
import { readText } from './read-text.ts'
import { type answerSchema, draftFields } from './schemas.ts'

export type FirstReading = z.infer<typeof answerSchema>['data']
type FirstSwap = Extract<FirstReading, { intent: 'swap' }>
type FirstWarning = FirstSwap['warnings'][number]
type LaterField = Exclude<keyof Draft, keyof typeof draftFields>

/** The warning for each field that version 1's draft lacks. Its words are those of the entity of the same name. */
const LEFT_OUT: Record<LaterField, { code: FirstWarning['code']; entity: Entity['type'] }> = {
  buyChain: { code: 'cross_chain', entity: 'buyChain' },
  except: { code: 'several_actions', entity: 'except' },
  underUsd: { code: 'several_actions', entity: 'underUsd' },
  keep: { code: 'ambiguous', entity: 'keep' },
  priceOffsetBps: { code: 'unsupported_condition', entity: 'priceOffset' },
  startsInSeconds: { code: 'unsupported_condition', entity: 'startsIn' },
  startsAt: { code: 'unsupported_condition', entity: 'startsAt' },
  expiresAt: { code: 'unsupported_condition', entity: 'expiresAt' },
}

/** Reads a sentence as version 1 of the API does, with the grammar alone. */
export function readVersion1(text: string): FirstReading {
  const options = { now: Math.floor(Date.now() / 1000), timeZone: 'UTC' }
  return toVersion1(text, formatRequestReading(readText(text, options)))
}

export const fitsVersion1 = (order: Draft) =>
  order.sellToken !== EVERY_TOKEN && Object.keys(order).every((field) => field in draftFields)

/** Version 1's clients act on any draft with no warning, so whatever its one draft cannot hold gets a warning. */
export function toVersion1(text: string, reading: RequestReading): FirstReading {
  const orders = reading.request.kind === 'trade' ? reading.request.orders : []
  const [order] = orders
  if (!order || orders.every(isPureBridge)) return { intent: 'unknown', entities: [] }

  const known = reading.entities.filter(isFirstEntity)
  const entities = orders.length > 1 ? getOwnEntities(order, known) : known
  const warnings = [...reading.warnings.map(toFirstWarning), ...listLosses(text, reading.entities, order)]
  if (orders.length > 1) {
    const { start = 0, end = text.length } = known.find((entity) => !entities.includes(entity)) ?? {}
    const message = `This sentence states ${orders.length} orders, and the draft holds only the first.`
    warnings.push({ code: 'several_actions', message, start, end })
  }
  warnings.sort((a, b) => a.start - b.start)
  const draft = toFirstDraft(order)
  return { intent: 'swap', entities, draft, warnings, link: warnings.length ? intentLink(text) : writeLink(draft) }
}

const isPureBridge = ({ sellToken, buyToken, buyChain }: Draft) => !!buyChain && sellToken === buyToken

const isFirstEntity = (entity: Entity): entity is FirstSwap['entities'][number] =>
  FIRST_ENTITY_TYPES.some((type) => type === entity.type)

/** Of the entities of several orders, the first of each type that has one of this order's values. */
function getOwnEntities(order: Draft, entities: FirstSwap['entities']): FirstSwap['entities'] {
  const values = Object.values(order).map(String)
  const fitting = entities.filter(({ value }) => values.includes(value))
  return fitting.filter((entity) => entity === fitting.find(({ type }) => type === entity.type))
}

function toFirstWarning({ code, message, start, end }: WordedWarning): FirstWarning {
  return { code: code === 'unsupported_action' ? 'several_actions' : code, message, start, end }
}

function listLosses(text: string, entities: Entity[], order: Draft): FirstWarning[] {
  const lost = Object.entries(LEFT_OUT).flatMap(([field, loss]) => (field in order ? [loss] : []))
  if (order.sellToken === EVERY_TOKEN) lost.push({ code: 'several_actions', entity: 'everything' })
  if (entities.some(({ type }) => type === 'dryRun')) lost.push({ code: 'unsupported_condition', entity: 'dryRun' })
  return lost.map(({ code, entity }) => {
    const { start = 0, end = text.length } = entities.find(({ type }) => type === entity) ?? {}
    return { code, message: `The draft cannot hold ${quoted(text.slice(start, end))}, so it was left out.`, start, end }
  })
}

function toFirstDraft(order: Draft): FirstSwap['draft'] {
  const isHeld = (field: string) =>
    field in draftFields &&
    !(field === 'sellToken' && order.sellToken === EVERY_TOKEN) &&
    !(field === 'limitPriceOf' && order.priceOffsetBps !== undefined)
  return { type: order.type, ...Object.fromEntries(Object.entries(order).filter(([field]) => isHeld(field))) }
}
