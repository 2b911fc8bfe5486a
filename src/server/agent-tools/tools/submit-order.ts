import { keccak256, stringToHex } from 'viem'
import * as z from 'zod'
import { sameAddress } from '../../../market/address.ts'
import { orderCreation, orderTypedData, orderUid } from '../../../trading/order/order.ts'
import { signatureFrom } from '../../../trading/signature.ts'
import { postOnce } from '../../../trading/wallet/outbox.ts'
import { bytesInput } from '../inputs.ts'
import { defineTool, Refusal } from '../tool.ts'
import { unsignedOrderSchema } from '../unsigned-order.ts'
import { explorerLink } from '../views.ts'

export const submitOrderTool = defineTool({
  name: 'submit_order',
  title: 'Submit a signed order',
  description:
    'Places an order from build_order, once its transactions are mined and its owner has signed it. In Live this ' +
    'trades real funds, and a fill cannot be undone. The same call is safe to repeat: if unsure whether it arrived, ' +
    'repeat it, because building again makes a second order. Follow it with get_order.',
  annotations: { readOnlyHint: false, destructiveHint: true, idempotentHint: true, openWorldHint: true },
  input: z.strictObject({
    order: unsignedOrderSchema.describe('The `order` from build_order, unchanged'),
    signature: bytesInput(65).describe('The owner’s EIP-712 signature of `typedData`'),
  }),
  output: z.object({ uid: z.string(), chain: z.string(), explorerUrl: z.string().optional() }),
  async run(context, { order: { mode, chain, appData, ...stated }, signature }) {
    const { uid, owner, fields } = stated
    const venue = context.getVenue(chain)
    if (mode !== context.mode) {
      const message = `This order was built in ${mode} mode, and this server is in ${context.mode} mode. It was not placed.`
      throw new Refusal('WrongMode', message)
    }
    if (!sameAddress(fields.receiver, owner)) {
      throw new Refusal('WrongReceiver', `This order pays ${fields.receiver}, not its owner, so it was not placed.`)
    }
    if (orderUid(venue, fields, owner) !== uid || keccak256(stringToHex(appData)) !== fields.appData) {
      throw new Refusal('OrderChanged', 'The order does not match its uid. Pass it exactly as build_order gave it.')
    }
    const order = { ...stated, appData: { document: appData, hash: fields.appData } }
    const checked = await signatureFrom(owner, orderTypedData(venue, fields), signature)
    if (!checked)
      throw new Refusal('WrongSigner', `The signature is not from ${owner} for this order, so it was not used.`)
    await postOnce(venue, uid, orderCreation(order, 'eip712', checked))
    return { uid, chain, explorerUrl: explorerLink(venue, uid) }
  },
})
