import { exactAmount, formatDollars, roundToAtoms, toAtoms, toUnits } from '../../market/amounts.ts'
import { isLess, over, parseRatio, type Ratio, ratio, times, toSignificant } from '../../market/ratio.ts'
import { gapBps, limitRate, quotedRate } from '../limit/limit-price.ts'
import { amountsAtRate, missingPrice, priceGuards } from '../limit/limit-rules.ts'
import type { Message } from '../message.ts'
import { type Proposal, type ProposalInput, requiredQuote, statedTerms } from '../order/proposal.ts'
import { DEFAULT_PROTECTION_BPS, protectionGuards } from '../order/protection.ts'
import { quoteAmounts } from '../order/quote-amounts.ts'
import { MAX_RESTING_ORDERS } from '../order/resting-orders.ts'
import { checkEnd, getStatedStart } from '../order/stated-times.ts'
import { dollarValue } from '../prices.ts'
import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { checkTiming, getTiming, MAX_SIGNED_PARTS } from './schedule.ts'
import { message } from './schedule-message.ts'

const MIN_PART_DOLLARS = ratio(1n)

/** One part, which is what gets quoted. */
export function partTrade(input: ProposalInput): Trade {
  const { draft, trade, prices } = input
  const timing = getTiming(draft)
  checkTiming(timing)
  if (trade.hooks) throw new TradeError(message('scheduleWithHooks'))
  const amount = totalToSell(input) / BigInt(timing.parts)
  const value = prices.sell && dollarValue(amount, trade.sellToken, prices.sell)
  if (amount === 0n || (value && isLess(value, MIN_PART_DOLLARS))) {
    throw new TradeError(value ? message('partTooSmall', { worth: formatDollars(value) }) : message('partIsNothing'))
  }
  return { ...trade, kind: 'sell', amount }
}

export function proposeTwap(input: ProposalInput): Proposal {
  const { deployment, draft, trade, prices } = input
  const { parts, intervalSeconds } = getTiming(draft)
  const part = partTrade(input)
  const quote = requiredQuote(input)
  const { estimate } = quoteAmounts(deployment, part, quote)
  const limit = limitRate(draft, trade, prices)
  if (!limit && draft.limitPriceUnit) throw missingPrice()
  const protectionBps = draft.protectionBps ?? draft.slippageBps
  if (limit && protectionBps !== undefined) throw new TradeError(message('limitAndProtection'))

  const allowedDropBps = limit
    ? -gapBps(limit.rate, quotedRate(part, quote))
    : (protectionBps ?? DEFAULT_PROTECTION_BPS)
  const partBuyAmount = limit
    ? amountsAtRate(part, limit).buyAmount
    : (estimate.buyAmount * BigInt(10_000 - allowedDropBps)) / 10_000n
  if (partBuyAmount <= 0n) throw new TradeError(message('partUnprotected'))
  checkFitsAccount(input, parts, allowedDropBps)
  const start = getStatedStart(input)
  checkEnd(input, parts * intervalSeconds)

  const all = (amount: bigint) => amount * BigInt(parts)
  return {
    type: 'twap',
    terms: {
      ...statedTerms(part),
      sellAmount: all(part.amount),
      buyAmount: all(partBuyAmount),
      partiallyFillable: false,
      validForSeconds: parts * intervalSeconds,
      details: { orderClass: 'twap' },
    },
    schedule: { parts, intervalSeconds, ...start, partSellAmount: part.amount, partBuyAmount },
    estimate: {
      sellAmount: all(part.amount),
      buyAmount: all(estimate.buyAmount),
      costs: estimate.costs.map((cost) => ({ ...cost, amount: all(cost.amount) })),
    },
    notes: [limit?.note, ...scheduleNotes(input, all(part.amount))].filter((note) => note !== undefined),
    guards: limit ? priceGuards(-allowedDropBps) : protectionGuards(allowedDropBps, 'part'),
  }
}

/** Parts sell a fixed amount, so an amount to buy is converted here, once. */
function totalToSell({ draft, trade, prices }: ProposalInput): bigint {
  if (trade.kind === 'sell') return trade.amount
  const { sellToken, buyToken } = trade
  const rounded = (units: Ratio) => toAtoms(toSignificant(units, 8), sellToken)
  if (draft.amountUnit === 'usd' && draft.amount && prices.sell)
    return rounded(over(parseRatio(draft.amount), prices.sell))
  const wanted = toUnits(trade.amount, buyToken)
  const limit = limitRate(draft, trade, prices)
  if (limit) return roundToAtoms(over(wanted, limit.rate), sellToken)
  if (prices.sell && prices.buy) return rounded(over(times(wanted, prices.buy), prices.sell))
  throw new TradeError(message('noPriceForParts', { symbol: sellToken.symbol }))
}

function scheduleNotes(input: ProposalInput, sold: bigint): (Message | undefined)[] {
  const { draft, trade } = input
  const { parts, intervalSeconds } = getTiming(draft)
  const remainder = totalToSell(input) - sold
  const lasts = parts * intervalSeconds
  return [
    trade.kind === 'buy'
      ? message('partsConverted', { sold: exactAmount(sold, trade.sellToken), symbol: trade.buyToken.symbol })
      : undefined,
    remainder > 0n ? message('partsLeaveRemainder', { remainder: exactAmount(remainder, trade.sellToken) }) : undefined,
    draft.durationSeconds && draft.durationSeconds !== lasts
      ? message('partsChangeDuration', { parts, actual: { seconds: lasts }, asked: { seconds: draft.durationSeconds } })
      : undefined,
  ]
}

function checkFitsAccount({ isContractAccount }: ProposalInput, parts: number, allowedDropBps: number): void {
  if (isContractAccount) return
  if (parts > MAX_SIGNED_PARTS) throw new TradeError(message('tooManySignedParts', { most: MAX_SIGNED_PARTS }))
  if (allowedDropBps <= 0 && parts > MAX_RESTING_ORDERS) {
    throw new TradeError(message('tooManyRestingParts', { most: MAX_RESTING_ORDERS }))
  }
}
