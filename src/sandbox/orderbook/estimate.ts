import { type Address, toHex } from 'viem'
import type { Ratio } from '../../market/ratio.ts'
import { applyBps, type Market, PROTOCOL_FEE_BPS } from '../pricing/market.ts'
import { Refusal } from './refusal.ts'

type Pair = { sellToken: Address; buyToken: Address }

interface Question extends Pair {
  kind: 'sell' | 'buy'
  amount: bigint
  /** Whether a sell amount has to pay the network cost too. */
  feeIncluded: boolean
  /** For hooks and signature checks. */
  extraGas: bigint
}

export interface Estimate extends Pick<Question, 'sellToken' | 'buyToken' | 'kind'> {
  sellAmount: bigint
  buyAmount: bigint
  feeAmount: bigint
  sellTokenPrice: Ratio
}

export function noLiquidity(): Refusal {
  return new Refusal('NoLiquidity', 'No route was found.', { status: 404 })
}

export function checkSupported(market: Market, token: Address): void {
  if (market.find(token)?.refusal !== 'UnsupportedToken') return
  throw new Refusal('UnsupportedToken', `Token ${token} is unsupported: Could not transfer it in a simulation.`)
}

/** The pricing failures that refuse an order as well as a quote. Only `NoLiquidity` does not. */
export function checkTradeable(market: Market, { sellToken, buyToken }: Pair): void {
  const tokens = [sellToken, buyToken]
  for (const token of tokens) checkSupported(market, token)
  if (tokens.some((token) => market.find(token)?.refusal === 'InsufficientLiquidity')) {
    throw new Refusal('InsufficientLiquidity', 'There is too little liquidity for this trade.')
  }
}

export function estimate(market: Market, question: Question): Estimate {
  const { sellToken, buyToken, kind, amount } = question
  checkTradeable(market, question)
  const pool = market.pool(sellToken, buyToken)
  if (!pool) throw noLiquidity()
  const feeAmount = pool.networkCost(question.extraGas)
  const common = { sellToken, buyToken, kind, feeAmount, sellTokenPrice: pool.sellTokenPrice }

  if (kind === 'buy') {
    const cost = pool.getAmountIn(amount)
    if (cost === undefined) throw noLiquidity()
    return { ...common, sellAmount: cost + applyBps(cost + feeAmount, PROTOCOL_FEE_BPS), buyAmount: amount }
  }

  const sellAmount = question.feeIncluded ? amount - feeAmount : amount
  if (sellAmount <= 0n) {
    const data = { fee_amount: toHex(feeAmount) }
    throw new Refusal('SellAmountDoesNotCoverFee', 'The sell amount is less than the network cost.', { data })
  }
  const proceeds = pool.getAmountOut(sellAmount)
  if (proceeds === 0n) throw noLiquidity()
  return { ...common, sellAmount, buyAmount: proceeds - applyBps(proceeds, PROTOCOL_FEE_BPS) }
}
