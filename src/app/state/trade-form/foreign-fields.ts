import type { Draft, FormOptions } from '../../../intent/draft.ts'
import type { FormEdit } from '../route-actions.ts'

const SCHEDULE_FIELDS = ['parts', 'intervalSeconds', 'durationSeconds', 'startsAt', 'protectionBps'] as const

/** What each order type cannot honour. A sentence or link that asks for it is refused, never trimmed in silence. */
const FOREIGN_FIELDS = {
  market: ['limitPrice', ...SCHEDULE_FIELDS],
  limit: ['slippageBps', ...SCHEDULE_FIELDS],
  twap: ['expirySeconds'],
} as const

export const FIELD_NAMES = {
  limitPrice: 'a limit price',
  parts: 'a number of parts',
  intervalSeconds: 'an interval',
  durationSeconds: 'a duration',
  startsAt: 'a start time',
  protectionBps: 'price protection',
  slippageBps: 'slippage',
  expirySeconds: 'a deadline',
}

type OwnField = keyof typeof FIELD_NAMES

export function foreignFields({ draft, options }: { draft: Draft; options: FormOptions }): OwnField[] {
  const stated = { ...draft, ...options }
  return FOREIGN_FIELDS[draft.type].filter((field) => stated[field] !== undefined)
}

export function removeFields(fields: readonly OwnField[]): FormEdit {
  const isOption = (field: OwnField) => field === 'startsAt' || field === 'protectionBps'
  const cleared = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, undefined]))
  const priceUnits = fields.includes('limitPrice') ? ['limitPriceOf', 'limitPriceUnit'] : []
  return {
    draft: cleared([...fields.filter((field) => !isOption(field)), ...priceUnits]),
    options: cleared(fields.filter(isOption)),
  }
}
