import * as z from 'zod'
import { MAX_UINT256 } from '../../market/amounts.ts'
import type { Order } from '../../trading/order/order.ts'
import { atomsSchema } from '../../trading/schemas.ts'
import type { Venue } from '../../trading/venue.ts'
import { MODES, type ToolContext } from './context.ts'
import { addressInput, bytesInput, chainInput, sideSchema, uidInput } from './inputs.ts'

const atoms = atomsSchema.check(z.refine((amount) => amount <= MAX_UINT256, 'it is too large'))

/** What `build_order` hands out and `submit_order` takes back, so that the server need remember nothing between them. */
export const unsignedOrderSchema = z.object({
  mode: z.enum(MODES),
  chain: chainInput,
  owner: addressInput,
  uid: uidInput,
  fields: z.object({
    sellToken: addressInput,
    buyToken: addressInput,
    receiver: addressInput,
    sellAmount: atoms,
    buyAmount: atoms,
    validTo: z.uint32(),
    appData: bytesInput(32),
    feeAmount: atoms,
    kind: sideSchema,
    partiallyFillable: z.boolean(),
    sellTokenBalance: z.literal('erc20'),
    buyTokenBalance: z.literal('erc20'),
  }),
  appData: z.string(),
  quoteId: z.int().optional(),
})

export function unsignedOrder(
  { mode }: ToolContext,
  { network }: Venue,
  { owner, uid, fields, appData, quoteId }: Order,
) {
  const { sellAmount, buyAmount, feeAmount } = fields
  return {
    mode,
    chain: network.slug,
    owner,
    uid,
    fields: { ...fields, sellAmount: String(sellAmount), buyAmount: String(buyAmount), feeAmount: String(feeAmount) },
    appData: appData.document,
    quoteId,
  } satisfies z.input<typeof unsignedOrderSchema>
}
