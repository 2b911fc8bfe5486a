import { OrderBookApiError } from '@cowprotocol/cow-sdk'
import * as z from 'zod/mini'
import { TradeError } from '../trade-error.ts'
import { REFUSALS } from './refusals.ts'

const DEFAULT_BACK_OFF_MS = 10_000
const MAX_BACK_OFF_MS = 300_000

/** A bare name, because an unknown one is quoted on screen. */
const refusalSchema = z.object({ errorType: z.string().check(z.regex(/^\w{1,60}$/)) })

/** Turns whatever a call to the orderbook threw into one sentence that says what to do. */
export function orderbookFault(cause: unknown): TradeError {
  if (cause instanceof TradeError) return cause
  if (cause instanceof OrderBookApiError) return httpFault(cause)
  const transient = (code: string, message: string) => new TradeError(message, { code, transient: true, cause })
  if (cause instanceof DOMException && cause.name === 'TimeoutError') {
    return transient('Timeout', 'The orderbook is taking too long to answer. Wait a moment while we try again.')
  }
  if (cause instanceof TypeError && /fetch|network|load failed/i.test(cause.message)) {
    return transient('Unreachable', 'The orderbook cannot be reached. Check your connection; we will keep trying.')
  }
  return transient('Malformed', 'The orderbook sent a reply that makes no sense. Wait a moment while we try again.')
}

function httpFault(cause: OrderBookApiError): TradeError {
  const { status, headers } = cause.response
  if (status === 429) {
    const retryAfterMs = backOffMs(headers.get('retry-after'))
    const message = `The orderbook asked us to slow down. Wait ${Math.ceil(retryAfterMs / 1000)} seconds while we try again.`
    return new TradeError(message, { code: 'RateLimited', transient: true, retryAfterMs, cause })
  }
  if (status >= 500 || status === 408 || status === 425) {
    const message = 'The orderbook is down at the moment. Leave this page open; we will keep trying.'
    return new TradeError(message, { code: 'Unavailable', transient: true, cause })
  }
  const code = refusalSchema.safeParse(cause.body).data?.errorType
  if (code) {
    const known = Object.hasOwn(REFUSALS, code) ? REFUSALS[code] : undefined
    return new TradeError(known ?? `The orderbook refused this (${code}). Change the trade and try again.`, {
      code,
      cause,
    })
  }
  if (status === 403) {
    const message = 'The orderbook’s gateway turned this browser away. Try another connection, or try later.'
    return new TradeError(message, { code: 'Blocked', cause })
  }
  const message = `The orderbook could not read our request (status ${status}). Reload the page and try again.`
  return new TradeError(message, { code: status === 404 ? 'NotFound' : 'Unreadable', cause })
}

/** `Retry-After` is seconds or a date. */
function backOffMs(header: string | null): number {
  if (!header) return DEFAULT_BACK_OFF_MS
  const asked = /^\d+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now()
  return asked > 0 ? Math.min(asked, MAX_BACK_OFF_MS) : DEFAULT_BACK_OFF_MS
}
