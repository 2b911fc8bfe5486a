import type { Draft } from './draft.ts'

export const MAX_TEXT_LENGTH = 280

export const ENTITY_TYPES = [
  'amount',
  'sellToken',
  'buyToken',
  'chain',
  'usdAmount',
  'percentAmount',
  'limitPrice',
  'slippage',
  'recipient',
  'expiry',
  'parts',
  'interval',
  'duration',
  'sellAddress',
  'buyAddress',
] as const

export const WARNING_CODES = [
  'unknown_token',
  'unsupported_chain',
  'cross_chain',
  'several_actions',
  'unsupported_condition',
  'open_ended',
  'same_token',
  'bad_amount',
  'bad_address',
  'ambiguous',
  'unread_words',
] as const

/** UTF-16 offsets into the text exactly as it was given. */
export interface Span {
  start: number
  end: number
}

export interface Entity extends Span {
  type: (typeof ENTITY_TYPES)[number]
  value: string
  raw: string
}

export interface Warning extends Span {
  code: (typeof WARNING_CODES)[number]
  message: string
}

export type Reading =
  | { intent: 'unknown'; entities: [] }
  | { intent: 'swap'; entities: Entity[]; draft: Draft; warnings: Warning[]; link: string }
