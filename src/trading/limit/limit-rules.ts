import { formatBps, roundToAtoms, toUnits } from '../../market/amounts.ts'
import {
  over,
  parseRatio,
  type Ratio,
  ratio,
  significantDigits,
  times,
  toInteger,
  toSignificant,
} from '../../market/ratio.ts'
import { DAY } from '../durations.ts'
import { type Guard, onLadder } from '../order/guard.ts'
import { MAX_VALIDITY_SECONDS, MIN_VALIDITY_SECONDS } from '../order/order.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { planSteps } from '../order/plan-steps.ts'
import { type Proposal, type ProposalInput, statedTerms } from '../order/proposal.ts'
import { quoteAmounts } from '../order/quote-amounts.ts'
import { getStatedTimes } from '../order/stated-times.ts'
import { checkedAtoms } from '../stated-amount.ts'
import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './limit-message.ts'
import { gapBps, type LimitRate, limitRate, quotedRate } from './limit-price.ts'

export const DEFAULT_LIMIT_SECONDS = 7 * DAY
const STATED_DIGITS = 12
const QUOTIENT_SCALE = 10n ** 17n
const IMPLAUSIBLE_GAP_BPS = 90_000

export const limitRules: OrderRules = { getQuotedTrade: ({ trade }) => trade, propose: proposeLimit, planSteps }

export function proposeLimit(input: ProposalInput): Proposal {
  const { deployment, draft, trade, quote, prices, replaces } = input
  const limit = limitRate(draft, trade, prices)
  if (!limit) throw missingPrice()
  const span = getStatedTimes(input, DEFAULT_LIMIT_SECONDS)
  if (span.validForSeconds < MIN_VALIDITY_SECONDS || span.validForSeconds > MAX_VALIDITY_SECONDS) {
    const range = { least: { seconds: MIN_VALIDITY_SECONDS }, most: { seconds: MAX_VALIDITY_SECONDS } }
    throw new TradeError(message('limitExpiryRange', range))
  }

  const amounts = amountsAtRate(trade, limit)
  const gap = quote && gapBps(limit.rate, quotedRate(trade, quote))
  return {
    type: 'limit',
    terms: {
      ...statedTerms(trade),
      ...amounts,
      // Pre-hooks would run with the first fill only, and post-hooks with every one.
      partiallyFillable: !draft.fillOrKill && !trade.hooks,
      ...span,
      details: { orderClass: 'limit', hooks: trade.hooks, replaces },
      quoteId: quote?.id,
    },
    estimate: { ...amounts, costs: quote ? quoteAmounts(deployment, trade, quote).estimate.costs : [] },
    notes: [
      limit.note,
      trade.hooks ? message('hooksFillWhole') : undefined,
      gap !== undefined && gap >= 0 ? message('fillsPastPrice') : undefined,
      quote ? undefined : message('restsForLiquidity'),
    ].filter((note) => note !== undefined),
    guards: priceGuards(gap ?? 0),
  }
}

export function missingPrice(): TradeError {
  return new TradeError(message('missingPrice'), { code: 'Missing' })
}

/** Rounded so that the stated price is never made worse. */
export function amountsAtRate({ sellToken, buyToken, kind, amount }: Trade, { rate, isQuotient }: LimitRate) {
  const tidied = (units: Ratio) => (isQuotient ? asStated(units) : units)
  if (kind === 'sell') {
    const buyAmount = roundToAtoms(tidied(times(toUnits(amount, sellToken), rate)), buyToken, 'up')
    return { sellAmount: amount, buyAmount: checkedAtoms(buyAmount, buyToken) }
  }
  const sellAmount = roundToAtoms(tidied(over(toUnits(amount, buyToken), rate)), sellToken, 'down')
  return { sellAmount: checkedAtoms(sellAmount, sellToken), buyAmount: amount }
}

/** "0.3 for 2000" has a price that never ends. A short amount that lies within that price's last digit is the one stated. */
function asStated(units: Ratio): Ratio {
  const short = toSignificant(units, STATED_DIGITS, 'nearest')
  const drift = toInteger(times(over(parseRatio(short), units), ratio(QUOTIENT_SCALE)), 'nearest') - QUOTIENT_SCALE
  return significantDigits(short) <= STATED_DIGITS && drift >= -1n && drift <= 1n ? parseRatio(short) : units
}

/** Measured against the quote, so that it holds even when there are no dollar prices. */
export function priceGuards(gap: number): Guard[] {
  if (gap >= IMPLAUSIBLE_GAP_BPS) return [{ id: 'price', level: 'acknowledge', message: message('priceImplausible') }]
  if (gap >= 0) return []
  const bps = -gap
  const finding = message('priceBelowMarket', { gap: formatBps(bps) })
  return [onLadder('price', bps, finding, message('checkPrice')) ?? { id: 'price', level: 'warn', message: finding }]
}
