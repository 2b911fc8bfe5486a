import * as z from 'zod'
import { sameAddress } from '../../../market/address.ts'
import { awaitsRefund, isEthFlow, isOpen, isSignedByOwner } from '../../../trading/order/order-state.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import { readOrderTokens } from '../../../trading/orders/order-tokens.ts'
import type { Venue } from '../../../trading/venue.ts'
import { cancellationTypedData } from '../../../trading/wallet/cancel.ts'
import { onChainCancellation } from '../../../trading/wallet/cancel-on-chain.ts'
import { type cancellationSchema, uidsInput } from '../cancellation.ts'
import { transactionSchema } from '../funding.ts'
import { addressInput, chainInput } from '../inputs.ts'
import { typedDataSchema, typedDataView } from '../signing.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { placedSchema, placedView } from '../views.ts'

export const buildCancellationTool = defineTool({
  name: 'build_cancellation',
  title: 'Build a cancellation to sign',
  description:
    'Builds what cancels some orders of one owner on one network. It cancels nothing. Next: check `orders`; sign ' +
    '`typedData` (EIP-712), which is free, and pass `cancellation` and the signature to submit_cancellation; send ' +
    'each of `transactions` from the owner through `rpcUrl`, for the orders that no signature can cancel.',
  annotations: READS,
  input: z.strictObject({
    chain: chainInput,
    owner: addressInput.describe('The address that made the orders. Never a private key'),
    uids: uidsInput.describe('For a schedule, all of its open parts'),
  }),
  output: z.object({
    orders: z.array(
      placedSchema.extend({
        cancelBy: z
          .enum(['signature', 'transaction'])
          .optional()
          .describe('Absent for an order that has already ended'),
      }),
    ),
    typedData: typedDataSchema.optional(),
    cancellation: z.looseObject({}).optional().describe('Pass this to submit_cancellation unchanged'),
    rpcUrl: z.string().optional(),
    transactions: z.array(transactionSchema.extend({ type: z.literal('cancel'), uid: z.string() })),
  }),
  async run(context, { chain, owner, uids: asked }) {
    const venue = context.getVenue(chain)
    const unique = [...new Set(asked)]
    const known = await venue.orderbook.ordersByUid(unique)
    const orders = unique.map((uid) => {
      const order = known.find((one) => one.uid === uid)
      if (!order) throw new Refusal('NotFound', `The orderbook on ${venue.network.name} does not know ${uid}.`)
      if (!sameAddress(order.owner, owner)) throw new Refusal('WrongOwner', `${uid} is not an order of ${owner}.`)
      return order
    })
    // Cancelling is urgent, and must not wait for a chain that is down. Such a token's amounts are told in atoms.
    const tokens = await readOrderTokens(venue, orders).catch(() => readOrderTokens(venue, orders, async () => null))
    const uids = orders.filter((order) => getMeans(order) === 'signature').map(({ uid }) => uid)
    const cancellation: z.input<typeof cancellationSchema> = { mode: context.mode, chain, owner, uids }
    return {
      orders: orders.map((order) => ({ ...placedView(venue, order, tokens), cancelBy: getMeans(order) })),
      ...(uids.length > 0 && { typedData: typedDataView(cancellationTypedData(venue, uids)), cancellation }),
      rpcUrl: venue.currentRpcUrl(),
      transactions: orders
        .filter((order) => getMeans(order) === 'transaction')
        .map((order) => toTransaction(venue, order)),
    }
  },
})

function getMeans(order: PlacedOrder): 'signature' | 'transaction' | undefined {
  if (!isOpen(order) && !awaitsRefund(order)) return undefined
  return isSignedByOwner(order) ? 'signature' : 'transaction'
}

function toTransaction(venue: Venue, order: PlacedOrder) {
  const { to, data } = onChainCancellation(venue, order).call
  return { type: 'cancel' as const, uid: order.uid, description: describeEffect(order), to, data, value: '0' }
}

function describeEffect(order: PlacedOrder): string {
  if (isEthFlow(order)) return 'Ends the order, and returns its unsold coins to the owner.'
  if (order.status === 'presignaturePending')
    return 'Cancels the order on chain. Nobody has confirmed it, so it cannot trade even without this.'
  if (order.signingScheme === 'presign') return 'Cancels the order on chain, where it was confirmed.'
  return 'Cancels this one order on chain. If it is a part of a Safe’s schedule, later parts still come: stop that in the page.'
}
