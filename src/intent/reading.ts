import type { Coded } from '../messages/coded.ts'
import type { ReaderMessages } from '../messages/reader.ts'
import type { LanguageCode } from './language-codes.ts'
import type { Request } from './request.ts'

export const MAX_TEXT_LENGTH = 280

/** Those of version 1 of the API, which gives no others. */
export const FIRST_ENTITY_TYPES = [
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

export const ENTITY_TYPES = [
  ...FIRST_ENTITY_TYPES,
  'buyChain',
  'everything',
  'except',
  'underUsd',
  'keep',
  'share',
  'steps',
  'priceOffset',
  'startsIn',
  'startsAt',
  'expiresAt',
  'dryRun',
  'command',
  'token',
  'priceIn',
  'orderType',
  'side',
  'last',
] as const

export const FIRST_WARNING_CODES = [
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

export const WARNING_CODES = [...FIRST_WARNING_CODES, 'unsupported_action'] as const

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

type WarningKind = (typeof WARNING_CODES)[number]

/** The kind of warning, a dot, and the reason. */
export type WarningCode = Extract<keyof ReaderMessages, `${WarningKind}.${string}`>

export const getWarningKind = (code: WarningCode) => code.split('.')[0] as WarningKind

export interface Warning extends Coded<WarningCode> {
  span: Span
  choices?: Choice<Coded>[]
}

/** A likely meaning of a doubtful sentence. `text` is a whole sentence that reads with no warning. */
export interface Choice<Label = string> {
  label: Label
  text: string
}

/** As the API gives it: `code` is only the kind. */
export interface WordedWarning extends Span {
  code: WarningKind
  message: string
  choices?: Choice[]
}

/** What a sentence is read against. */
export interface ReadOptions {
  decimalComma?: boolean
  /** The page's or the caller's. It decides where no word does. */
  language?: LanguageCode
  /** Unix seconds. */
  now: number
  /** An IANA name. */
  timeZone: string
}

export interface RequestReading<Kind = WordedWarning> {
  language: LanguageCode
  request: Request
  entities: Entity[]
  warnings: Kind[]
  link: string
}
