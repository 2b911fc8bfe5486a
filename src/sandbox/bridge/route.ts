import { roundToAtoms, toUnits } from '../../market/amounts.ts'
import { over, parseRatio, type Ratio, times } from '../../market/ratio.ts'
import type { Exchange } from '../exchange.ts'
import { applyBps } from '../pricing/market.ts'
import { getOpeningPrice } from '../pricing/opening-prices.ts'
import type { Asset } from './assets.ts'

const FEE_BPS = 20n

/** An asset on its running network. */
export type End = Asset & { exchange: Exchange }

export interface Route {
  origin: End
  destination: End
}

function getPrice({ token, exchange }: End): Ratio {
  return exchange.market.find(token.address)?.usd ?? getOpeningPrice(token.symbol)
}

export function toDollars(end: End, atoms: bigint): Ratio {
  return times(toUnits(atoms, end.token), getPrice(end))
}

function fromDollars(end: End, dollars: Ratio): bigint {
  return roundToAtoms(over(dollars, getPrice(end)), end.token)
}

/** At each network's own price of the moment, less the fee. */
export function convert({ origin, destination }: Route, atoms: bigint): bigint {
  return applyBps(fromDollars(destination, toDollars(origin, atoms)), 10_000n - FEE_BPS)
}

export function getMinimum(origin: End): bigint {
  return fromDollars(origin, parseRatio(origin.token.chainId === 1 ? '0.3' : '0.15'))
}

export function getRefundFee(origin: End): bigint {
  return fromDollars(origin, parseRatio(origin.token.chainId === 1 ? '0.3' : '0.0024'))
}
