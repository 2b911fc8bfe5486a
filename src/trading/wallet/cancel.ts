import { EcdsaSigningScheme } from '@cowprotocol/cow-sdk'
import type { TypedDataDefinition } from 'viem'
import { retrying } from '../abort.ts'
import type { Deployment } from '../deployment.ts'
import { settlementDomain } from '../order/order.ts'
import { uidBatches } from '../orderbook/client.ts'
import type { Hex } from '../schemas.ts'
import { signChecked } from './prompt.ts'
import type { Signer } from './wallet.ts'

const CANCELLATION_TYPES = { OrderCancellations: [{ name: 'orderUids', type: 'bytes[]' }] }

export function cancellationTypedData(deployment: Deployment, orderUids: readonly Hex[]): TypedDataDefinition {
  const domain = settlementDomain(deployment)
  return { domain, types: CANCELLATION_TYPES, primaryType: 'OrderCancellations', message: { orderUids } }
}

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
    const signature = await signChecked(signer, cancellationTypedData(venue, orderUids))
    const post = () => venue.orderbook.cancel({ orderUids, signature, signingScheme: EcdsaSigningScheme.EIP712 })
    await send(orderUids, () => retrying(post, signer.signal))
  }
}
