import { isLess, plus, type Ratio, ratio } from '../../market/ratio.ts'
import { dollarValue } from '../prices.ts'
import type { Venue } from '../venue.ts'
import { type Holding, readHoldings } from './holdings.ts'

/** Their addresses go into one URL. */
const PRICES_PER_REQUEST = 50
const NOTHING = ratio(0n)

export interface ValuedHolding extends Holding {
  /** By the price feed, so for showing only. Absent where the feed has no price. */
  dollars?: Ratio
}

export interface Portfolio {
  /** The most valuable first. */
  holdings: ValuedHolding[]
  /** False if some balances, or all, could not be read. */
  isComplete: boolean
}

/** What an account holds of some tokens on one network, and what that is worth. It asks the orderbook nothing. */
export async function readPortfolio(venue: Venue, asked: Parameters<typeof readHoldings>[1]): Promise<Portfolio> {
  const { held, isComplete } = await readHoldings(venue, asked)
  const prices: (Ratio | undefined)[] = []
  for (let start = 0; start < held.length; start += PRICES_PER_REQUEST) {
    prices.push(
      ...(await venue.priceFeed.fetch(held.slice(start, start + PRICES_PER_REQUEST).map(({ token }) => token))),
    )
  }
  const holdings = held.map(({ token, atoms }, index) => {
    const price = prices[index]
    return { token, atoms, dollars: price && dollarValue(atoms, token, price) }
  })
  return { holdings: sortByWorth(holdings), isComplete }
}

/** Those with no price come last, in the order given. */
export function sortByWorth(holdings: readonly ValuedHolding[]): ValuedHolding[] {
  return holdings.toSorted(
    ({ dollars: a = NOTHING }, { dollars: b = NOTHING }) => Number(isLess(a, b)) - Number(isLess(b, a)),
  )
}

/** Of those that have a price. */
export function getTotalWorth(holdings: readonly ValuedHolding[]): Ratio {
  return holdings.reduce((total, { dollars = NOTHING }) => plus(total, dollars), NOTHING)
}
