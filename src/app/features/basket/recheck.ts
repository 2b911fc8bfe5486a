import type { OrderTerms } from '../../../trading/order/order.ts'
import type { Step } from '../../../trading/order/steps.ts'
import type { PreparedOrder } from '../../../trading/plan/prepare-order.ts'
import { fetchQuote, type Quote } from '../../../trading/quote.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { queryClient } from '../../state/queries/query-client.ts'
import { isQuoteGood } from '../../state/review/is-quote-good.ts'

/** For an order with no slippage. Its own price protects it, and the market matters only to its guards. */
const USUAL_ROOM_BPS = 100

/** The run stopped before a signature, because that order's quote is no longer the one that was reviewed. */
export class QuoteMoved extends Error {}

/** Asks again for the stale quotes of the orders that this step would place, and for no others. */
export async function recheck({ venue, signal }: Signer, step: Step, orders: readonly PreparedOrder[]): Promise<void> {
  for (const terms of getPlacedTerms(step)) {
    const { quote, quoteRequest } = orders.find(({ draft }) => draft.tag === terms.tag) ?? {}
    if (!quote || !quoteRequest) continue
    const requote = () => fetchQuote(venue, quoteRequest, signal)
    if (!(await isQuoteGood(quote, requote, (fresh) => isNear(fresh, quote, terms)))) throw new QuoteMoved()
    signal.throwIfAborted()
  }
}

/** A schedule is checked before its first part only. */
function getPlacedTerms(step: Step): OrderTerms[] {
  if (step.type === 'batch') return step.steps.flatMap(getPlacedTerms)
  return 'terms' in step && !(step.type === 'signPart' && step.index > 0) ? [step.terms] : []
}

/** Within half the slippage either way, the reviewed terms can still fill, and give away little more than they did. */
function isNear(fresh: Quote, reviewed: Quote, { details }: Pick<OrderTerms, 'details'>): boolean {
  const now = fresh.buyAmount * (reviewed.sellAmount + reviewed.feeAmount)
  const then = reviewed.buyAmount * (fresh.sellAmount + fresh.feeAmount)
  const moved = now > then ? now - then : then - now
  return moved * 20_000n <= then * BigInt(details.slippage?.bps ?? USUAL_ROOM_BPS)
}

/** They come again one at a time. */
export function refreshQuotes(): void {
  for (const queryKey of [['quote'], ['prices']]) void queryClient.resetQueries({ queryKey })
}
