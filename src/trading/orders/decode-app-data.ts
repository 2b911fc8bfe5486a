import { zeroHash } from 'viem'
import * as z from 'zod/mini'
import { formatBps } from '../../market/amounts.ts'
import { plainLabel } from '../../market/tokens.ts'
import { type Message, verbatim } from '../message.ts'
import { type Hook, isPermit, parseAppData } from '../order/app-data.ts'
import { hasSignedDocument } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { addressSchema, ifValid, parseJson, uidSchema } from '../schemas.ts'
import { message } from './detail-message.ts'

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

type Fact = [label: Message, items: Message[]]

interface DecodedAppData {
  facts: Fact[]
  /** Laid out for reading. */
  document?: string
  problem?: Message
}

/** What an order's appData says. */
export function decodeAppData(order: PlacedOrder): DecodedAppData {
  const { appData, fullAppData, sellToken } = order
  if (appData === zeroHash) return { facts: [], problem: message('noAppData') }
  if (!fullAppData) return { facts: [], problem: message('appDataMissing') }
  const json = parseJson(fullAppData)
  const { appCode, metadata } = documentSchema.safeParse(json).data ?? {}
  const { hooks } = parseAppData(fullAppData)
  const slippageBps = metadata?.quote?.slippageBips

  const describeHook = (hook: Hook) =>
    isPermit(hook, sellToken) ? message('permitHook') : message('callHook', { target: hook.target })
  const describeFee = ({ recipient, bps, volumeBps = bps }: z.infer<typeof feeSchema>) =>
    volumeBps === undefined
      ? message('surplusFee', { recipient })
      : message('volumeFee', { share: formatBps(volumeBps), recipient })
  const appName = plainLabel(appCode ?? '', 60)
  const replaced = metadata?.replacedOrder?.uid
  const facts: Fact[] = [
    [message('madeWith'), appName ? [verbatim(appName)] : []],
    [message('slippage'), slippageBps === undefined ? [] : [verbatim(formatBps(slippageBps))]],
    [message('partnerFee'), [metadata?.partnerFee ?? []].flat().map(describeFee)],
    [message('replaces'), replaced ? [verbatim(replaced)] : []],
    [message('preHooks'), hooks?.pre?.map(describeHook) ?? []],
    [message('postHooks'), hooks?.post?.map(describeHook) ?? []],
  ]

  return {
    facts: facts.filter(([, items]) => items.length > 0),
    document: json === undefined ? fullAppData : JSON.stringify(json, null, 2),
    problem: hasSignedDocument(order) ? undefined : message('appDataUnsigned'),
  }
}
