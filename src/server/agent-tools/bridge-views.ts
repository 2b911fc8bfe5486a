import * as z from 'zod'
import { networkById } from '../../market/networks.ts'
import type { BridgedOrder, BridgeState } from '../../trading/bridge/progress.ts'
import type { OrderTerms } from '../../trading/order/order.ts'
import type { PlacedOrder } from '../../trading/orderbook/replies.ts'
import type { OrderTokens } from '../../trading/orders/order-tokens.ts'
import { amountSchema, amountView } from './views.ts'

export const crossingSchema = z.object({
  chain: z.string().describe('Where `buy` is paid to the owner'),
  deposit: amountSchema.describe(
    'All that the contract guarantees: at least this goes to the provider, or nothing is sold. It is what `typedData` buys, and a refund comes in this token on the source network',
  ),
  depositAddress: z
    .string()
    .optional()
    .describe('The provider’s, for this one order, and the `receiver` in `typedData`. Never send to it yourself'),
  refundFee: amountSchema.optional(),
  seconds: z.number().optional().describe('The provider’s estimate of the time from the fill to delivery'),
})

export function crossingView({ bridge, buyToken, buyAmount }: OrderTerms): z.output<typeof crossingSchema> | undefined {
  return (
    bridge && {
      chain: networkById(bridge.buyToken.chainId).slug,
      deposit: amountView(buyAmount, buyToken),
      depositAddress: bridge.deposit?.address,
      refundFee: bridge.refundFee === undefined ? undefined : amountView(bridge.refundFee, buyToken),
      seconds: bridge.seconds,
    }
  )
}

const STATES: Record<BridgeState | 'unproven' | 'untracked', string> = {
  unfilled: 'The order has not filled, so nothing has gone to the bridge.',
  bridging: 'The order has filled. NEAR Intents holds the money, and has yet to deliver it.',
  late: 'NEAR Intents still holds the money, and is late. Give `support` to its help desk.',
  refundDue: 'NEAR Intents got too little to deliver. It holds the money, and owes a refund after the deadline.',
  delivered: 'The money has reached its recipient on the other network.',
  refunded: 'Nothing was delivered. The deposit came back on the source network, less a fee.',
  failed: 'NEAR Intents neither delivered nor refunded, and holds the money. Give `support` to its help desk.',
  unknown:
    'The order has filled, and NEAR Intents does not say where the money is. Ask again later, and do not trade again.',
  unproven: 'The order claims to use NEAR Intents, but no signature bears that out so far. It pays its `receiver`.',
  untracked:
    'The order uses a bridge that Plainswap cannot follow. Tokens that stopped on the way are withdrawn at `recoveryUrl`.',
}

export const progressSchema = z.object({
  state: z.string().describe(`One of ${Object.keys(STATES).join(', ')}. Only \`delivered\` is success`),
  sentence: z.string(),
  isFinal: z.boolean().describe('There is no need to ask again'),
  moneyAt: z
    .string()
    .describe('`wallet`, `ethFlow` (the deposit contract), `provider`, `recipient`, `refundAddress` or `unknown`'),
  chain: z.string().optional().describe('The destination'),
  recipient: z.string().optional(),
  refundTo: z.string().optional(),
  buy: amountSchema.optional().describe('The least that the provider promised. Absent while its token is not known'),
  delivered: amountSchema.optional(),
  refunded: amountSchema.optional().describe('On the source network'),
  refundReason: z.string().optional(),
  txHashes: z
    .looseObject({})
    .optional()
    .describe('`fill` and `refund` on the source network, and `delivery` on the destination'),
  support: z.looseObject({}).optional().describe('What the provider’s help desk needs, and where to ask'),
  recoveryUrl: z.string().optional(),
})

export function progressView(
  order: PlacedOrder,
  progress: BridgedOrder,
  tokens: OrderTokens,
): z.output<typeof progressSchema> {
  if (progress.kind !== 'tracked') {
    const state = progress.kind
    const common = { state, sentence: STATES[state], isFinal: state === 'untracked', moneyAt: 'unknown' }
    if (progress.kind === 'unproven') return common
    return { ...common, chain: networkById(progress.destinationChainId)?.slug, recoveryUrl: progress.recoveryUrl }
  }
  const { state, isFinal, moneyAt, recipient, refundTo, buyToken, deliveredAmount, refundedAmount } = progress
  const intermediate = tokens.get(order.buyToken) ?? order.buyToken
  return {
    ...{ state, sentence: STATES[state], isFinal, moneyAt, recipient, refundTo },
    chain: buyToken && networkById(buyToken.chainId).slug,
    buy: buyToken && amountView(progress.minBuyAmount, buyToken),
    delivered: buyToken && deliveredAmount !== undefined ? amountView(deliveredAmount, buyToken) : undefined,
    refunded: refundedAmount === undefined ? undefined : amountView(refundedAmount, intermediate),
    refundReason: progress.refundReason,
    txHashes: progress.transactions,
    support: progress.support,
  }
}
