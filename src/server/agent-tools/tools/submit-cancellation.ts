import { EcdsaSigningScheme } from '@cowprotocol/cow-sdk'
import * as z from 'zod'
import { explain } from '../../../messages/explain.ts'
import { tradingText } from '../../../messages/trading.ts'
import { isRefusal } from '../../../trading/orderbook/errors.ts'
import type { Hex } from '../../../trading/schemas.ts'
import type { Venue } from '../../../trading/venue.ts'
import { cancellationTypedData } from '../../../trading/wallet/cancel.ts'
import { cancellationSchema } from '../cancellation.ts'
import { checkMode, requireSignature, signatureInput } from '../signing.ts'
import { defineTool, Refusal, SUBMITS } from '../tool.ts'
import { errorView } from '../views.ts'

export const submitCancellationTool = defineTool({
  name: 'submit_cancellation',
  title: 'Submit a signed cancellation',
  description:
    'Cancels the orders of a cancellation from build_cancellation: all of them or none. The same call is safe to ' +
    'repeat. A settlement that is already under way can still fill an order, so check with get_order a minute later.',
  annotations: SUBMITS,
  input: z.strictObject({
    cancellation: cancellationSchema.describe('The `cancellation` from build_cancellation, unchanged'),
    signature: signatureInput,
  }),
  output: z.object({ chain: z.string(), cancelled: z.array(z.string()), notes: z.array(z.string()) }),
  async run(context, { cancellation: { mode, chain, owner, uids }, signature: given }) {
    const venue = context.getVenue(chain)
    checkMode(context, mode, 'cancellation')
    const typedData = cancellationTypedData(venue, uids)
    const signature = await requireSignature({ owner, typedData, subject: 'cancellation' }, given)
    try {
      await venue.orderbook.cancel({ orderUids: uids, signature, signingScheme: EcdsaSigningScheme.EIP712 })
    } catch (error) {
      // The reply may have been lost, or an earlier call may have done it.
      if (!(await areCancelled(venue, uids))) throw toRefusal(error)
    }
    return { chain, cancelled: uids, notes: ['A settlement that was already under way can still fill an order.'] }
  },
})

async function areCancelled({ orderbook }: Venue, uids: Hex[]): Promise<boolean> {
  const orders = await orderbook.ordersByUid(uids).catch(() => [])
  return uids.every((uid) => orders.some((order) => order.uid === uid && order.status === 'cancelled'))
}

function toRefusal(error: unknown): Refusal {
  const { code, retryAfterSeconds } = errorView(error)
  if (isRefusal(error)) {
    const advice = 'This call cancelled nothing. Call build_cancellation again: it leaves out what has ended.'
    return new Refusal(code, explain(error), { advice })
  }
  const advice = 'Wait, then make the same call again.'
  return new Refusal('OutcomeUnknown', tradingText('cancelUnconfirmed'), { transient: true, retryAfterSeconds, advice })
}
