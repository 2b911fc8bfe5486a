import { OrderBookApiError } from '@cowprotocol/cow-sdk'
import * as z from 'zod/mini'
import { shortAddress } from '../../market/address.ts'
import { asErc20, type Token } from '../../market/tokens.ts'
import { type Message, message } from '../message.ts'
import { TradeError } from '../trade-error.ts'

const DEFAULT_BACK_OFF_MS = 10_000
const MAX_BACK_OFF_MS = 300_000

/** A bare name, because an unknown one is quoted on screen. */
const refusalSchema = z.object({ errorType: z.string().check(z.regex(/^\w{1,60}$/)) })

const descriptionSchema = z.object({ description: z.string() })

const TOKEN_REFUSALS: Record<string, (token: string, reason?: string) => Message> = {
  UnsupportedToken: (token, reason) =>
    reason ? message('tokenUnsupportedBecause', { token, reason }) : message('tokenUnsupported', { token }),
  TokenTemporarilySuspended: (token) => message('tokenSuspended', { token }),
  TradingOutsideAllowedWindow: (token) => message('tokenOutsideHours', { token }),
}

/** The orderbook's own answer that it will not do this. Any other failure leaves open whether it did. */
export function isRefusal(error: unknown): boolean {
  const cause = error instanceof TradeError && !error.transient && error.cause
  return cause instanceof OrderBookApiError && refusalSchema.safeParse(cause.body).success
}

/** Where a refusal is about one of `tokens`, the same refusal with that token named. */
export function namingToken(error: unknown, tokens: readonly Token[]): unknown {
  if (!(error instanceof TradeError && error.cause instanceof OrderBookApiError)) return error
  const { code = '', cause } = error
  const description = descriptionSchema.safeParse(cause.body).data?.description ?? ''
  const address = /0x[0-9a-f]{40}/i.exec(description)?.[0].toLowerCase()
  const token = tokens.find((one) => [one, asErc20(one)].some((form) => form.address.toLowerCase() === address))
  if (!token || !Object.hasOwn(TOKEN_REFUSALS, code)) return error
  // A few plain words and no more: they are a stranger's, and must not carry a link or an address.
  const reason = /unsupported: ((?:[a-z-]{1,20}\b[ ,]{0,2}){1,12})/i.exec(description)?.[1]?.replace(/[ ,]+$/, '')
  const name = token.origin === 'core' ? token.symbol : `${token.symbol} (${shortAddress(token.address)})`
  return new TradeError(TOKEN_REFUSALS[code]?.(name, reason) ?? error.problem, { code, cause })
}

/** Turns whatever a call to the orderbook threw into one sentence that says what to do. */
export function toOrderbookError(cause: unknown): TradeError {
  if (cause instanceof TradeError) return cause
  if (cause instanceof OrderBookApiError) return httpError(cause)
  const transient = (code: string, problem: Message) => new TradeError(problem, { code, transient: true, cause })
  if (cause instanceof DOMException && cause.name === 'TimeoutError') {
    return transient('Timeout', message('orderbookSlow'))
  }
  if (cause instanceof TypeError && /fetch|network|load failed/i.test(cause.message)) {
    return transient('Unreachable', message('orderbookUnreachable'))
  }
  return transient('Malformed', message('orderbookMalformed'))
}

function httpError(cause: OrderBookApiError): TradeError {
  const { status, headers } = cause.response
  if (status === 429) {
    const retryAfterMs = backOffMs(headers.get('retry-after'))
    return new TradeError(message('orderbookRateLimited', { seconds: Math.ceil(retryAfterMs / 1000) }), {
      code: 'RateLimited',
      transient: true,
      retryAfterMs,
      cause,
    })
  }
  if (status >= 500 || status === 408 || status === 425) {
    return new TradeError(message('orderbookDown'), { code: 'Unavailable', transient: true, cause })
  }
  const code = refusalSchema.safeParse(cause.body).data?.errorType
  if (code) return new TradeError(message('orderbookRefused', { errorType: code }), { code, cause })
  if (status === 403) return new TradeError(message('orderbookBlocked'), { code: 'Blocked', cause })
  return new TradeError(message('orderbookUnreadable', { status }), {
    code: status === 404 ? 'NotFound' : 'Unreadable',
    cause,
  })
}

/** `Retry-After` is seconds or a date. */
function backOffMs(header: string | null): number {
  if (!header) return DEFAULT_BACK_OFF_MS
  const asked = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return asked > 0 ? Math.min(asked, MAX_BACK_OFF_MS) : DEFAULT_BACK_OFF_MS
}
