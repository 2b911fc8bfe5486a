import { EcdsaSigningScheme } from '@cowprotocol/cow-sdk'
import { encodeFunctionData } from 'viem'
import { readContract } from 'viem/actions'
import { MAX_UINT256 } from '../../market/amounts.ts'
import { settlementAbi } from '../chain/abis.ts'
import { settlementDomain } from '../order/order.ts'
import { isEthFlow } from '../order/order-state.ts'
import { uidBatches } from '../orderbook/client.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import { withdrawal } from './eth-flow.ts'
import { type Transaction, transact } from './transactions.ts'
import { type Signer, signChecked } from './wallet.ts'

const CANCELLATION_TYPES = { OrderCancellations: [{ name: 'orderUids', type: 'bytes[]' }] }

/**
 * Free, but a settlement that is already under way can still fill the orders. Each batch of 128 takes one signature,
 * and is accepted whole or not at all. `send` wraps the posting of a signed batch, for a caller that tracks it.
 */
export async function cancelBySignature(
  signer: Signer,
  uids: readonly Hex[],
  send = (_batch: Hex[], post: () => Promise<unknown>) => post(),
): Promise<void> {
  const { venue } = signer
  for (const orderUids of uidBatches([...new Set(uids)])) {
    const signature = await signChecked(signer, {
      domain: settlementDomain(venue),
      types: CANCELLATION_TYPES,
      primaryType: 'OrderCancellations',
      message: { orderUids },
    })
    await send(orderUids, () =>
      venue.orderbook.cancel({ orderUids, signature, signingScheme: EcdsaSigningScheme.EIP712 }),
    )
  }
}

/** Costs gas, and is final. For an eth-flow order, open or expired, it also returns the unsold coins. */
export function cancelOnChain(signer: Signer, order: PlacedOrder): Promise<void> {
  return transact(signer, [onChainCancellation(signer.venue, order)])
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
