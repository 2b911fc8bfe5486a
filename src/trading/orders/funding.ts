import { decodeFunctionData, parseAbi } from 'viem'
import { type Address, sameAddress } from '../../market/address.ts'
import { MAX_UINT256 } from '../../market/amounts.ts'
import { allowanceRead, balanceRead } from '../chain/balances.ts'
import { settlementAbi } from '../chain/protocol-abis.ts'
import { readMany } from '../chain/read.ts'
import { parseAppData } from '../order/app-data.ts'
import { isEthFlow } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'

/** EIP-2612's permit and DAI's. Called `view` here, because they are only ever tried inside a read. */
const permitAbi = parseAbi([
  'function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s) view',
  'function permit(address owner, address spender, uint256 nonce, uint256 expiry, bool allowed, uint8 v, bytes32 r, bytes32 s) view',
])

/** What stands behind one order. */
export interface Funding {
  balance: bigint
  allowance: bigint
  /** The allowance is that of the order's own permit, which has yet to be used. */
  byPermit: boolean
  /** The chain has filled or invalidated more of it than the orderbook has seen, so its funds prove nothing. */
  isSettling: boolean
}

/** By uid, in one multicall. Eth-flow orders, and those whose token will not say, are left out. */
export async function readFunding(
  venue: Venue,
  owner: Address,
  orders: readonly PlacedOrder[],
): Promise<Map<Hex, Funding>> {
  const fromWallet = orders.filter((order) => !isEthFlow(order))
  if (fromWallet.length === 0) return new Map()
  const tokens = [...new Set(fromWallet.map(({ sellToken }) => sellToken))]
  const permitOfOrder = new Map(fromWallet.map((order) => [order.uid, getPermit(venue, owner, order)]))
  // Oldest first, as their nonces run. Several orders may carry one permit, which would work only once.
  const found = [...permitOfOrder.values()].flatMap((permit) => permit ?? []).reverse()
  const permits = [...new Map(found.map((permit) => [permit.id, permit])).values()]

  const filledAmount = {
    address: venue.contracts.settlement,
    abi: settlementAbi,
    functionName: 'filledAmount',
  } as const

  // The permits come last, because one that works changes the allowance for the rest of the call.
  const results = await readMany(venue, [
    ...tokens.flatMap((address) => [balanceRead({ address }, owner), allowanceRead(venue, { address }, owner)]),
    ...fromWallet.map(({ uid }) => ({ ...filledAmount, args: [uid] as const })),
    ...permits.map(({ read }) => read),
  ])
  const fills = results.slice(tokens.length * 2)
  const tried = fills.slice(fromWallet.length)
  const unused = new Set(permits.filter((_, index) => tried[index]?.status === 'success').map(({ id }) => id))

  const funding = new Map<Hex, Funding>()
  for (const [index, order] of fromWallet.entries()) {
    const { uid, sellToken } = order
    const at = tokens.indexOf(sellToken) * 2
    const [balance, allowance] = [results[at]?.result, results[at + 1]?.result]
    if (typeof balance !== 'bigint' || typeof allowance !== 'bigint') continue
    const permit = permitOfOrder.get(uid)
    const byPermit = !!permit && unused.has(permit.id)
    const filled = fills[index]?.result
    const listed = order.kind === 'sell' ? order.executedSellAmountBeforeFees : order.executedBuyAmount
    const isSettling = typeof filled === 'bigint' && filled > listed
    funding.set(uid, { balance, allowance: byPermit ? permit.amount : allowance, byPermit, isSettling })
  }
  return funding
}

function getPermit({ contracts }: Venue, owner: Address, order: PlacedOrder) {
  // Pre-hooks run with the first fill only.
  const hooks = order.executedBuyAmount === 0n ? parseAppData(order.fullAppData).hooks?.pre : undefined
  for (const { target, callData } of hooks ?? []) {
    const args = sameAddress(target, order.sellToken) ? decodePermit(callData) : undefined
    if (!args || !sameAddress(args[0], owner) || !sameAddress(args[1], contracts.vaultRelayer)) continue
    const amount = args.length === 7 ? args[2] : MAX_UINT256 * BigInt(args[4])
    const read = { address: target, abi: permitAbi, functionName: 'permit', args } as const
    return { id: target + callData, amount, read }
  }
  return undefined
}

function decodePermit(data: Hex) {
  try {
    return decodeFunctionData({ abi: permitAbi, data }).args
  } catch {
    return undefined
  }
}
