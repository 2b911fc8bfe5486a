import { COW_CONTRACTS } from '../../market/contracts.ts'
import type { ChainId } from '../../market/networks.ts'
import { ratio, times, toInteger, toSignificant } from '../../market/ratio.ts'
import { OPERATOR } from '../chain/chain.ts'
import type { Exchange } from '../exchange.ts'
import { lower } from '../input.ts'
import { type Market, SWAP_GAS } from '../pricing/market.ts'
import { getGasPrice } from '../pricing/opening-prices.ts'
import type { Estimate } from './estimate.ts'
import { getExecuted, getStatus, isInvalidated, type StoredOrder } from './stored-order.ts'

export function formatEstimate(chainId: ChainId, { sellAmount, buyAmount, feeAmount, sellTokenPrice }: Estimate) {
  return {
    sellAmount,
    buyAmount,
    feeAmount,
    gasAmount: SWAP_GAS,
    gasPrice: getGasPrice(chainId),
    sellTokenPrice: toSignificant(sellTokenPrice, 17),
  }
}

export function formatOrder({ chain }: Exchange, order: StoredOrder) {
  const { sold, bought } = getExecuted(order)
  const { ethFlow, quote, onChain } = order
  return {
    creationDate: order.created.toISOString(),
    owner: order.owner,
    uid: order.uid,
    ...order.terms,
    status: getStatus(order, chain.now()),
    class: order.terms.feeAmount === 0n ? 'limit' : 'market',
    invalidated: isInvalidated(order),
    signingScheme: order.signingScheme,
    signature: order.signature,
    settlementContract: lower(COW_CONTRACTS.settlement),
    isLiquidityOrder: false,
    availableBalance: null,
    executedSellAmount: sold,
    executedSellAmountBeforeFees: sold,
    executedBuyAmount: bought,
    executedFeeAmount: 0n,
    executedFee: [...order.charges.values()].reduce((sum, { total }) => sum + total, 0n),
    executedFeeToken: order.terms.sellToken,
    fullAppData: order.appData?.document ?? null,
    validFrom: order.appData?.validFrom ?? undefined,
    interactions: order.interactions,
    quote: quote && { ...formatEstimate(chain.id, quote), solver: OPERATOR, verified: true, metadata: {} },
    ...(ethFlow && {
      onchainUser: ethFlow.user,
      onchainOrderData: { sender: ethFlow.user, placementError: ethFlow.placementError },
      ethflowData: {
        userValidTo: ethFlow.validTo,
        refundTxHash: onChain.refundTxHash ?? null,
        isRefunded: !!onChain.refundTxHash,
      },
    }),
  }
}

export function formatCompetition(order: StoredOrder) {
  const solution = (amounts: { sellAmount: bigint; buyAmount: bigint } | undefined) => [
    { solver: OPERATOR, executedAmounts: amounts ? { sell: amounts.sellAmount, buy: amounts.buyAmount } : null },
  ]
  const lastTrade = order.onChain.trades.at(-1)
  if (lastTrade) return { type: 'traded', value: solution(lastTrade) }
  if (isInvalidated(order)) return { type: 'cancelled' }
  const hasBid = order.stage === 'solved' || order.stage === 'executing'
  return { type: order.stage, value: hasBid ? solution(order.bid) : undefined }
}

/** Newest first. */
export function formatTrades(orders: StoredOrder[]) {
  const views = orders.flatMap(({ uid, owner, terms, onChain, charges }) =>
    onChain.trades.map((trade) => ({
      ...trade,
      orderUid: uid,
      owner,
      sellToken: terms.sellToken,
      buyToken: terms.buyToken,
      sellAmountBeforeFees: trade.sellAmount,
      executedProtocolFees: (charges.get(trade.txHash)?.volumeFees ?? []).map(({ bps, amount }) => ({
        policy: { volume: { factor: Number(bps) / 10_000 } },
        amount,
        token: terms.kind === 'sell' ? terms.buyToken : terms.sellToken,
      })),
    })),
  )
  return views.sort((a, b) => b.blockNumber - a.blockNumber || b.logIndex - a.logIndex)
}

/** What the order gained over its limit price, in wei at today's prices. */
export function getSurplusInWei(market: Market, order: StoredOrder): bigint {
  const { kind, sellToken, buyToken, sellAmount, buyAmount } = order.terms
  const { sold, bought } = getExecuted(order)
  const price = market.nativePrice(kind === 'sell' ? buyToken : sellToken)
  if (!price || sold === 0n) return 0n
  const surplus = kind === 'sell' ? bought - (sold * buyAmount) / sellAmount : (bought * sellAmount) / buyAmount - sold
  return toInteger(times(ratio(surplus), price))
}
