import { zeroHash } from 'viem'
import * as z from 'zod/mini'
import { formatBps } from '../../market/amounts.ts'
import { plainLabel } from '../../market/tokens.ts'
import { type Hook, isPermit, parseAppData } from '../order/app-data.ts'
import { hasSignedDocument } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { addressSchema, ifValid, parseJson, uidSchema } from '../schemas.ts'

const bpsSchema = ifValid(z.pipe(z.coerce.number(), z.int()))
const feeSchema = z.object({ recipient: addressSchema, volumeBps: bpsSchema, bps: bpsSchema })

/** Any app may have written it, so a part that is not as expected is passed over. */
const documentSchema = z.object({
  appCode: ifValid(z.string()),
  metadata: ifValid(
    z.object({
      quote: ifValid(z.object({ slippageBips: bpsSchema })),
      partnerFee: ifValid(z.union([feeSchema, z.array(feeSchema)])),
      replacedOrder: ifValid(z.object({ uid: uidSchema })),
    }),
  ),
})

interface DecodedAppData {
  facts: [label: string, text: string][]
  /** Laid out for reading. */
  document?: string
  problem?: string
}

/** What an order's appData says, in words. */
export function decodeAppData(order: PlacedOrder): DecodedAppData {
  const { appData, fullAppData, sellToken } = order
  if (appData === zeroHash) return { facts: [], problem: 'This order carries none.' }
  if (!fullAppData) return { facts: [], problem: 'The orderbook does not have this order’s document.' }
  const json = parseJson(fullAppData)
  const { appCode, metadata } = documentSchema.safeParse(json).data ?? {}
  const { hooks } = parseAppData(fullAppData)
  const slippageBps = metadata?.quote?.slippageBips

  const describeHook = (hook: Hook) =>
    isPermit(hook, sellToken) ? 'A permit for the sold token' : `A call to ${hook.target}`
  const describeFee = ({ recipient, bps, volumeBps = bps }: z.infer<typeof feeSchema>) =>
    `${volumeBps === undefined ? 'A share of the surplus' : formatBps(volumeBps)} to ${recipient}`
  const facts = Object.entries({
    'Made with': appCode && plainLabel(appCode, 60),
    Slippage: slippageBps !== undefined && formatBps(slippageBps),
    'Partner fee': [metadata?.partnerFee ?? []].flat().map(describeFee).join('; '),
    Replaces: metadata?.replacedOrder?.uid,
    'Before the trade': hooks?.pre?.map(describeHook).join('; '),
    'After the trade': hooks?.post?.map(describeHook).join('; '),
  }).filter((fact): fact is [string, string] => !!fact[1])

  return {
    facts,
    document: json === undefined ? fullAppData : JSON.stringify(json, null, 2),
    problem: hasSignedDocument(order)
      ? undefined
      : 'This document does not hash to the signed value, so it is the orderbook’s word alone.',
  }
}
