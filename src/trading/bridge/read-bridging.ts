import * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { type ChainId, networkById } from '../../market/networks.ts'
import { foreignReceiver } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { ifValid, parseJson } from '../schemas.ts'

const PROVIDERS = 'cow-sdk://bridging/providers'
export const NEAR_INTENTS_ID = `${PROVIDERS}/near-intents`

const textSchema = ifValid(z.string())
const documentSchema = z.object({
  metadata: z.object({
    bridging: ifValid(
      z.object({
        providerId: textSchema,
        destinationChainId: textSchema,
        quoteBody: textSchema,
        quoteSignature: textSchema,
      }),
    ),
    hooks: ifValid(z.object({ post: z.array(z.object({ dappId: textSchema })) })),
  }),
})

/** What an order says of itself. Anyone can write appData, so none of it is fact yet: see `getBridgeProgress`. */
export interface BridgeClaim {
  provider: 'near-intents' | 'across' | 'bungee' | 'other'
  /** For NEAR Intents the deposit address, and for the others the owner's proxy. */
  receiver: Address
  /** Absent where it names none, or none of ours. */
  destinationChainId?: ChainId
  signed?: { text: string; signature: string }
}

/** Undefined for an order on one network. This is small, so that a list can ask it before it downloads the rest. */
export function readBridging(order: PlacedOrder): BridgeClaim | undefined {
  const receiver = foreignReceiver(order)
  if (!receiver || !order.fullAppData?.includes('bridging')) return undefined
  const { bridging, hooks } = documentSchema.safeParse(parseJson(order.fullAppData)).data?.metadata ?? {}
  // CoW Swap's older orders name the provider only in their hook.
  const id = bridging?.providerId ?? hooks?.post.find(({ dappId }) => dappId?.startsWith(PROVIDERS))?.dappId
  if (!id && !bridging) return undefined
  const { quoteBody: text, quoteSignature: signature } = bridging ?? {}
  return {
    provider: (['near-intents', 'across', 'bungee'] as const).find((name) => id === `${PROVIDERS}/${name}`) ?? 'other',
    receiver,
    destinationChainId: networkById(Number(bridging?.destinationChainId))?.id,
    signed: text && signature ? { text, signature } : undefined,
  }
}
