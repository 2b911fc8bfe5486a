import { toUnits } from '../../market/amounts.ts'
import { isLess, over, plus, type Ratio, ratio, times, toInteger } from '../../market/ratio.ts'
import { type DollarPrices, dollarValue, filledIn } from '../prices.ts'
import { type Cost, getProceeds, type Proposal } from './proposal.ts'

/** A proposal's estimate in dollars. Shares are in basis points of what is sold; a negative one is a gain. */
export interface Valuation {
  sold: Ratio
  received: Ratio
  costs: Ratio
  costBps: number
  /** What is lost in all. */
  lossBps: number
  /** What is lost to the size of the trade alone, before costs. */
  impactBps: number
}

function valueProposal({ terms, estimate }: Proposal, { sell, buy }: DollarPrices): Valuation | undefined {
  if (!sell || !buy) return undefined
  const sold = dollarValue(estimate.sellAmount, terms.sellToken, sell)
  const { expected, token: bought } = getProceeds({ terms, estimate })
  const received = dollarValue(expected, bought, buy)
  // The intermediate token only prices costs, so the swap's own rate will do, and spares a request.
  const swapped = terms.bridge ? over(sold, toUnits(estimate.buyAmount, terms.buyToken)) : buy
  const costValue = ({ amount, token }: Cost) =>
    dollarValue(amount, token, token.address === terms.sellToken.address ? sell : swapped)
  const costs = estimate.costs.map(costValue).reduce(plus, ratio(0n))
  const shareBps = (part: Ratio) => Number(toInteger(times(over(part, sold), ratio(10_000n)), 'nearest'))
  const costBps = shareBps(costs)
  const lossBps = 10_000 - shareBps(received)
  return { sold, received, costs, costBps, lossBps, impactBps: lossBps - costBps }
}

/** The proposal by the orderbook's prices, and by the price feed's where it has any. */
export interface Valuations {
  valuation?: Valuation
  secondValuation?: Valuation
}

export function valueTwice(proposal: Proposal, prices: DollarPrices, secondPrices: DollarPrices): Valuations {
  const hasSecond = !!(secondPrices.sell ?? secondPrices.buy)
  return {
    valuation: valueProposal(proposal, prices),
    secondValuation: hasSecond ? valueProposal(proposal, filledIn(secondPrices, prices)) : undefined,
  }
}

export function dollarsLost({ sold, received }: Valuation): Ratio {
  return isLess(received, sold) ? plus(sold, ratio(-received.numerator, received.denominator)) : ratio(0n)
}
