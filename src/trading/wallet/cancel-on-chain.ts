import { encodeFunctionData } from 'viem'
import { MAX_UINT256 } from '../../market/amounts.ts'
import { settlementAbi } from '../chain/protocol-abis.ts'
import { readContract } from '../chain/read.ts'
import { isEthFlow } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import { withdrawal } from './eth-flow.ts'
import { type Transaction, transact } from './transactions.ts'
import type { Signer } from './wallet.ts'

/** Costs gas, and is final. For an eth-flow order, open or expired, it also returns the unsold coins. */
export async function cancelOnChain(signer: Signer, order: PlacedOrder): Promise<void> {
  await transact(signer, [onChainCancellation(signer.venue, order)])
}

export function onChainCancellation(venue: Venue, order: PlacedOrder): Transaction {
  return isEthFlow(order) ? withdrawal(venue, order) : invalidation(venue, order.uid)
}

export function invalidation({ rpc, contracts }: Venue, uid: Hex): Transaction {
  const settlement = { address: contracts.settlement, abi: settlementAbi, args: [uid] } as const
  return {
    call: { to: contracts.settlement, data: encodeFunctionData({ ...settlement, functionName: 'invalidateOrder' }) },
    tookEffect: async () => (await readContract(rpc, { ...settlement, functionName: 'filledAmount' })) === MAX_UINT256,
  }
}
