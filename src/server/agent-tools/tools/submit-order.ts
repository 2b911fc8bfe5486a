import { keccak256, stringToHex } from 'viem'
import * as z from 'zod'
import { orderCreation, orderTypedData, orderUid } from '../../../trading/order/order.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { checkReceiver } from '../check-receiver.ts'
import { requireStartKept } from '../later-starts.ts'
import { checkMode, requireSignature, signatureInput } from '../signing.ts'
import { defineTool, Refusal, SUBMITS } from '../tool.ts'
import { unsignedOrderSchema } from '../unsigned-order.ts'
import { explorerLink } from '../views.ts'

export const submitOrderTool = defineTool({
  name: 'submit_order',
  title: 'Submit a signed order',
  description:
    'Places an order from build_order or build_request, once its transactions are mined and its owner has signed it. In Live this ' +
    'trades real funds, and a fill cannot be undone. The same call is safe to repeat: if unsure whether it arrived, ' +
    'repeat it, because building again makes a second order. Follow it with get_order.',
  annotations: SUBMITS,
  input: z.strictObject({
    order: unsignedOrderSchema.describe('The `order` as it was built, unchanged'),
    signature: signatureInput,
  }),
  output: z.object({ uid: z.string(), chain: z.string(), explorerUrl: z.string().optional() }),
  async run(context, { order: { mode, chain, appData, ...stated }, signature }) {
    const { uid, owner, fields } = stated
    const venue = context.getVenue(chain)
    checkMode(context, mode, 'order')
    const order = { ...stated, appData: { document: appData, hash: fields.appData } }
    await checkReceiver(venue, order)
    if (orderUid(venue, fields, owner) !== uid || keccak256(stringToHex(appData)) !== fields.appData) {
      throw new Refusal('OrderChanged', 'The order does not match its uid. Pass it exactly as build_order gave it.')
    }
    const checked = await requireSignature(
      { owner, typedData: orderTypedData(venue, fields), subject: 'order' },
      signature,
    )
    await postOnce(venue, uid, orderCreation(order, 'eip712', checked))
    await requireStartKept(venue, uid, appData)
    return { uid, chain, explorerUrl: explorerLink(venue, uid) }
  },
})
