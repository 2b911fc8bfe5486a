import { keccak256, stringToHex, zeroAddress, zeroHash } from 'viem'
import type { Side } from '../../intent/draft.ts'
import { type Address, sameAddress } from '../../market/address.ts'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { earlierEthFlow } from '../../market/earlier-eth-flow.ts'
import { asErc20, type Token } from '../../market/tokens.ts'
import type { Deployment } from '../deployment.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import { type OrderClass, parseAppData } from './app-data.ts'

const knownTypes = new WeakMap<PlacedOrder, OrderClass>()

/** What its appData calls the order. Remembered, because a list asks this of thousands at a time. */
export function getOrderType(order: PlacedOrder): OrderClass {
  const type = knownTypes.get(order) ?? parseAppData(order.fullAppData).orderClass
  knownTypes.set(order, type)
  return type
}

/** Who is paid, unless that is the owner. The zero address stands for the owner. */
export function foreignReceiver({ receiver, owner }: PlacedOrder): Address | undefined {
  return receiver && receiver !== zeroAddress && !sameAddress(receiver, owner) ? receiver : undefined
}

/** Whether the listed appData document is the one whose hash is in the order. */
export function hasSignedDocument({ appData, fullAppData }: PlacedOrder): boolean {
  return appData === zeroHash || keccak256(stringToHex(fullAppData ?? '')) === appData.toLowerCase()
}

export function isOpen({ status }: PlacedOrder): boolean {
  return status === 'open' || status === 'presignaturePending'
}

/** With the owner's key, which the orderbook has checked. Other orders are confirmed, and cancelled, on chain. */
export function isSignedByOwner({ signingScheme }: PlacedOrder): boolean {
  return signingScheme === 'eip712' || signingScheme === 'ethsign'
}

/** Sold from coins held by the eth-flow contract rather than from the wallet. */
export function isEthFlow(order: PlacedOrder): boolean {
  return !!order.ethflowData
}

/** For an eth-flow order, the contract that placed it. */
export function ownerInUid(uid: Hex): Address {
  return `0x${uid.slice(66, 106)}`
}

/** The contract that holds an eth-flow order's coins: today's or an earlier one. Undefined for one that we do not know. */
export function ethFlowHolder({ network, contracts }: Deployment, { uid }: PlacedOrder): Address | undefined {
  const known = [contracts.ethFlow, COW_CONTRACTS.ethFlow, earlierEthFlow(network.id)]
  return known.find((contract) => sameAddress(contract, ownerInUid(uid)))
}

export function isCancellable(deployment: Deployment, order: PlacedOrder): boolean {
  return !isEthFlow(order) || !!ethFlowHolder(deployment, order)
}

/** An expired eth-flow order leaves its unsold coins in the contract until someone asks for them. */
export function awaitsRefund(order: PlacedOrder): boolean {
  return isEthFlow(order) && order.status === 'expired' && !order.ethflowData?.refundTxHash
}

export function filledBps(order: PlacedOrder): number {
  const [done, whole] =
    order.kind === 'sell'
      ? [order.executedSellAmountBeforeFees, order.sellAmount]
      : [order.executedBuyAmount, order.buyAmount]
  return whole === 0n ? 0 : Number((done * 10_000n) / whole)
}

/** The most that the order may still take from the wallet. */
export function remainingSellAmount(order: PlacedOrder): bigint {
  if (order.kind === 'sell') return order.sellAmount - order.executedSellAmountBeforeFees
  if (order.buyAmount === 0n) return 0n
  return (order.sellAmount * (order.buyAmount - order.executedBuyAmount)) / order.buyAmount
}

/** How much of a token the account's open orders already count on. */
export function committedAmount(orders: readonly PlacedOrder[], token: Token): bigint {
  const address: Address = asErc20(token).address
  return orders
    .filter((order) => isOpen(order) && sameAddress(order.sellToken, address))
    .reduce((sum, order) => sum + remainingSellAmount(order), 0n)
}

/** What the fills beat the signed limit by: more bought for a sell order, less sold for a buy order. */
export function getSurplus(order: PlacedOrder): { side: Side; amount: bigint } {
  const { sellAmount, buyAmount, executedSellAmountBeforeFees: sold, executedBuyAmount: bought } = order
  const side = order.kind === 'sell' ? 'buy' : 'sell'
  if (sold === 0n || bought === 0n) return { side, amount: 0n }
  const amount = side === 'buy' ? bought - (sold * buyAmount) / sellAmount : (bought * sellAmount) / buyAmount - sold
  // Each part of a buy order rounds by itself, which can leave the whole an atom short.
  return { side, amount: amount > 0n ? amount : 0n }
}
