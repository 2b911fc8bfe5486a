import { exactAmount, formatBps, formatDollars, roundToAtoms, toAtoms, toUnits } from '../../market/amounts.ts'
import { isLess, over, parseRatio, type Ratio, ratio, times, toSignificant } from '../../market/ratio.ts'
import { exactDuration } from '../durations.ts'
import type { Guard } from '../order/guards.ts'
import { amountsAtRate, MAX_VALIDITY_SECONDS, missingPrice, priceGuards } from '../order/limit.ts'
import { gapBps, limitRate, quotedRate } from '../order/limit-price.ts'
import { type Proposal, type ProposalInput, requiredQuote, statedTerms } from '../order/proposal.ts'
import { quoteAmounts } from '../order/quote-amounts.ts'
import { dollarValue } from '../prices.ts'
import type { Trade } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { checkTiming, getTiming, MAX_SIGNED_PARTS } from './schedule.ts'

export const DEFAULT_PROTECTION_BPS = 1000
const MIN_PART_DOLLARS = ratio(1n)
/** The orderbook's limit on one account's orders that are priced beyond the market. */
const MAX_RESTING_ORDERS = 10

/** One part, which is what gets quoted. */
export function partTrade(input: ProposalInput): Trade {
  const { draft, trade, prices } = input
  const timing = getTiming(draft)
  checkTiming(timing)
  if (trade.hooks) throw new TradeError('Hooks would run again with every part, so a schedule takes none. Remove them.')
  const amount = totalToSell(input) / BigInt(timing.parts)
  const value = prices.sell && dollarValue(amount, trade.sellToken, prices.sell)
  if (amount === 0n || (value && isLess(value, MIN_PART_DOLLARS))) {
    const worth = value ? `worth ${formatDollars(value)}` : 'nothing'
    throw new TradeError(
      `Each part would be ${worth}, too small to settle. Use fewer parts, or make each worth $1 or more.`,
    )
  }
  return { ...trade, kind: 'sell', amount }
}

export function proposeTwap(input: ProposalInput): Proposal {
  const { deployment, draft, options, trade, prices } = input
  const { parts, intervalSeconds } = getTiming(draft)
  const part = partTrade(input)
  const quote = requiredQuote(input)
  const { estimate } = quoteAmounts(deployment, part, quote)
  const limit = limitRate(draft, trade, prices)
  if (!limit && draft.limitPriceUnit) throw missingPrice()
  const protectionBps = options.protectionBps ?? draft.slippageBps
  if (limit && protectionBps !== undefined)
    throw new TradeError('Use a limit price or price protection, not both. Clear one.')

  const allowedDropBps = limit
    ? -gapBps(limit.rate, quotedRate(part, quote))
    : (protectionBps ?? DEFAULT_PROTECTION_BPS)
  const partBuyAmount = limit
    ? amountsAtRate(part, limit).buyAmount
    : (estimate.buyAmount * BigInt(10_000 - allowedDropBps)) / 10_000n
  if (partBuyAmount <= 0n) {
    throw new TradeError(
      'Each part could then be sold for nothing, and such parts never open. Tighten the price protection.',
    )
  }
  checkFitsAccount(input, parts, allowedDropBps)
  checkStart(input, parts * intervalSeconds)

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
    schedule: { parts, intervalSeconds, startsAt: options.startsAt, partSellAmount: part.amount, partBuyAmount },
    estimate: {
      sellAmount: all(part.amount),
      buyAmount: all(estimate.buyAmount),
      costs: estimate.costs.map((cost) => ({ ...cost, amount: all(cost.amount) })),
    },
    notes: [limit?.note, ...scheduleNotes(input, all(part.amount))].filter((note) => note !== undefined),
    guards: limit ? priceGuards(-allowedDropBps) : protectionGuards(allowedDropBps),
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
  throw new TradeError(
    `Parts sell a fixed amount, and there is no price to work it out from. Enter the ${sellToken.symbol} to sell.`,
  )
}

function scheduleNotes(input: ProposalInput, sold: bigint): (string | undefined)[] {
  const { draft, trade } = input
  const { parts, intervalSeconds } = getTiming(draft)
  const remainder = totalToSell(input) - sold
  const lasts = parts * intervalSeconds
  return [
    trade.kind === 'buy'
      ? `Parts sell a fixed amount, so this is converted once, now, to ${exactAmount(sold, trade.sellToken)} in all. The ${trade.buyToken.symbol} you get will follow the market.`
      : undefined,
    remainder > 0n
      ? `The amount does not divide evenly: ${exactAmount(remainder, trade.sellToken)} stays in your wallet.`
      : undefined,
    draft.durationSeconds && draft.durationSeconds !== lasts
      ? `${parts} whole parts take ${exactDuration(lasts)}, not ${exactDuration(draft.durationSeconds)}.`
      : undefined,
  ]
}

function checkFitsAccount({ isContractAccount }: ProposalInput, parts: number, allowedDropBps: number): void {
  if (isContractAccount) return
  if (parts > MAX_SIGNED_PARTS) {
    const message = `An ordinary wallet signs each part, up to ${MAX_SIGNED_PARTS}. Use fewer, larger parts, or connect a Safe.`
    throw new TradeError(message)
  }
  if (allowedDropBps <= 0 && parts > MAX_RESTING_ORDERS) {
    throw new TradeError(
      `The orderbook keeps only ${MAX_RESTING_ORDERS} orders priced beyond the market. Use fewer parts.`,
    )
  }
}

function checkStart({ options: { startsAt }, now }: ProposalInput, lasts: number): void {
  if (startsAt === undefined) return
  if (startsAt < now) throw new TradeError('The start time has passed. Choose a later one, or start now.')
  if (startsAt + lasts > now + MAX_VALIDITY_SECONDS)
    throw new TradeError('A schedule must end within a year. Start it sooner.')
}

/** A schedule needs more room than a swap, because the market has hours or days to move. */
function protectionGuards(bps: number): Guard[] {
  if (bps <= DEFAULT_PROTECTION_BPS) return []
  const message = `A part may fill up to ${formatBps(bps)} worse than today’s price.`
  if (bps > 5000)
    return [{ id: 'price', level: 'block', message: `${message} That is too much to sign here. Tighten it.` }]
  return [{ id: 'price', level: bps >= 2500 ? 'type' : 'warn', message }]
}
