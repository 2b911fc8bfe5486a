import { untilAborted } from '../../../trading/abort.ts'
import { message } from '../../../trading/message.ts'
import { isStale, type Quote, samePrice } from '../../../trading/quote.ts'
import { TradeError } from '../../../trading/trade-error.ts'

/** An answer that comes long after the click must not open the wallet by surprise. */
const PATIENCE_MS = 6_000

/** Asks again if the quote is stale. False when the price has moved, which the person must then see. */
export async function isQuoteGood(quote: Quote, requote: () => Promise<Quote>, isSame = samePrice): Promise<boolean> {
  if (!isStale(quote)) return true
  const fresh = await untilAborted(requote(), AbortSignal.timeout(PATIENCE_MS)).catch((cause) => {
    throw new TradeError(message('quoteTooOld'), { cause })
  })
  return isSame(fresh, quote)
}
