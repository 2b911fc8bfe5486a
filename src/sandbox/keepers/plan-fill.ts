import { least } from '../../market/amounts.ts'
import { isLess, ratio } from '../../market/ratio.ts'
import { getHookGas } from '../orderbook/app-data.ts'
import { type Charges, getFixedAmount, getRemaining, type StoredOrder } from '../orderbook/stored-order.ts'
import { applyBps, type Pool, PROTOCOL_FEE_BPS } from '../pricing/market.ts'

/** How much better than its quotes the solver trades. */
const IMPROVEMENT_BPS = 3n
const MAX_PARTNER_FEE_BPS = 100n
const LARGE_ORDER_DOLLARS = ratio(5000n)
const LARGE_ORDER_SHARE_BPS = 2500
const MAX_HALVINGS = 8

export interface Fill {
  sellAmount: bigint
  buyAmount: bigint
  charges: Charges
}

type Limits = { funds: bigint; maxFillBps?: number }

/** The largest fill that this round allows within the order's limit price and the owner's `funds`. */
export function planFill(order: StoredOrder, pool: Pool, { funds, maxFillBps }: Limits): Fill | undefined {
  const { terms } = order
  const whole = getFixedAmount(terms)
  if (!terms.partiallyFillable) return funds >= terms.sellAmount ? fillWithinLimit(order, pool, whole) : undefined

  const isLarge = isLess(LARGE_ORDER_DOLLARS, pool.toDollars(terms.sellAmount))
  const shareBps = BigInt(maxFillBps ?? (isLarge ? LARGE_ORDER_SHARE_BPS : 10_000))
  // Rounded up, so that the last part is never dust.
  const share = (whole * shareBps + 9999n) / 10_000n
  let size = least(least(share, getRemaining(order)), (funds * whole) / terms.sellAmount)
  // A smaller part moves the price less, and may meet a limit that a larger one misses.
  for (let halvings = 0; halvings <= MAX_HALVINGS && size > 0n; halvings++, size /= 2n) {
    const fill = fillWithinLimit(order, pool, size)
    if (fill) return fill
  }
  return undefined
}

function fillWithinLimit(order: StoredOrder, pool: Pool, size: bigint): Fill | undefined {
  const { kind, sellAmount, buyAmount } = order.terms
  const fill = (kind === 'sell' ? sellFill : buyFill)(order, pool, size)
  return fill && fill.buyAmount * sellAmount >= fill.sellAmount * buyAmount ? fill : undefined
}

function sellFill(order: StoredOrder, pool: Pool, size: bigint): Fill | undefined {
  const networkCost = pool.networkCost(getHookGas(order.appData))
  const swapped = size - networkCost
  const quoted = swapped > 0n ? pool.getAmountOut(swapped) : 0n
  if (quoted === 0n) return undefined
  const proceeds = quoted + (pool.isSwap ? applyBps(quoted, IMPROVEMENT_BPS) : 0n)
  const { volumeFees, sum } = getVolumeFees(order, proceeds)
  const total = networkCost + (sum * swapped) / proceeds
  return { sellAmount: size, buyAmount: proceeds - sum, charges: { total, volumeFees } }
}

function buyFill(order: StoredOrder, pool: Pool, size: bigint): Fill | undefined {
  const quoted = pool.getAmountIn(size)
  if (quoted === undefined) return undefined
  const cost = quoted - applyBps(quoted, IMPROVEMENT_BPS)
  const { volumeFees, sum } = getVolumeFees(order, cost)
  const total = pool.networkCost(getHookGas(order.appData)) + sum
  return { sellAmount: cost + total, buyAmount: size, charges: { total, volumeFees } }
}

function getVolumeFees({ appData }: StoredOrder, volume: bigint) {
  const partnerBps = least(BigInt(appData?.partnerFee.reduce((sum, bps) => sum + bps, 0) ?? 0), MAX_PARTNER_FEE_BPS)
  const rates = partnerBps > 0n ? [PROTOCOL_FEE_BPS, partnerBps] : [PROTOCOL_FEE_BPS]
  const volumeFees = rates.map((bps) => ({ bps, amount: applyBps(volume, bps) }))
  return { volumeFees, sum: volumeFees.reduce((sum, { amount }) => sum + amount, 0n) }
}
