import * as z from 'zod'
import { type Address, sameAddress } from '../../market/address.ts'
import { fetchAssets, findAssetToken } from '../../trading/bridge/assets.ts'
import { DETOUR_FIELDS, isSignedBy, parseSignedFields } from '../../trading/bridge/signed-quote.ts'
import type { Order } from '../../trading/order/order.ts'
import { syncHistory } from '../../trading/orders/history.ts'
import { parseJson } from '../../trading/schemas.ts'
import type { Venue } from '../../trading/venue.ts'
import { Refusal } from './tool.ts'

const documentSchema = z.object({
  metadata: z.object({ bridging: z.object({ quoteBody: z.string(), quoteSignature: z.string() }) }),
})

/**
 * An order must pay its owner, or else a deposit address from which the provider has signed that it pays the owner.
 * The server remembers nothing of what it built, so the proof is read from the order's own appData.
 */
export async function checkReceiver(venue: Venue, order: Order): Promise<void> {
  const { uid, owner, fields } = order
  if (sameAddress(fields.receiver, owner)) return
  const wrong = new Refusal('WrongReceiver', `This order pays ${fields.receiver}, not its owner, so it was not placed.`)
  const quote = readProvenQuote(venue, order.appData.document, owner)
  if (!quote || !sameAddress(quote.depositAddress, fields.receiver)) throw wrong
  const closesAt = Math.min(quote.deadline, quote.timeWhenInactive ?? Infinity)
  if (quote.amountIn !== fields.buyAmount || fields.partiallyFillable || fields.validTo >= closesAt) throw wrong

  const paying = (await syncHistory(venue, owner)).orders.filter(
    // Anyone can post an unsigned order in another's name.
    ({ receiver, status }) => sameAddress(receiver, fields.receiver) && status !== 'presignaturePending',
  )
  // A repeat of the call must not depend on the provider.
  if (paying.some((other) => other.uid === uid)) return
  if (paying.length > 0) {
    throw new Refusal('DepositUsed', 'Another order already pays this deposit address, so this one was not placed.')
  }
  const origin = findAssetToken(await fetchAssets(venue), quote.originAsset)
  if (origin?.chainId !== venue.network.id || !sameAddress(origin.address, fields.buyToken)) throw wrong
}

/** The provider's quote, if it is signed and sends both the delivery and any refund straight to the owner. */
function readProvenQuote({ bridgeKey }: Venue, document: string, owner: Address) {
  const bridging = documentSchema.safeParse(parseJson(document)).data?.metadata.bridging
  const signed = bridging && { text: bridging.quoteBody, signature: bridging.quoteSignature }
  if (!signed || !isSignedBy(bridgeKey, signed)) return undefined
  const quote = parseSignedFields(signed)
  const hasDetour = ['depositMemo', ...DETOUR_FIELDS].some((name) => signed.text.includes(`"${name}"`))
  return !hasDetour && sameAddress(quote?.recipient, owner) && sameAddress(quote?.refundTo, owner) ? quote : undefined
}
