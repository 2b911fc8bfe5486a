import { getTypesForEIP712Domain } from 'viem'
import * as z from 'zod'
import { asErc20, isNative } from '../../../market/tokens.ts'
import { checkClock } from '../../../trading/chain/chain-time.ts'
import { checkDecimals } from '../../../trading/chain/token-contract.ts'
import { buildOrder, type OrderTerms, orderTypedData } from '../../../trading/order/order.ts'
import { isoTime } from '../../../trading/orders/iso-time.ts'
import { planTransactions, transactionSchema } from '../funding.ts'
import { addressInput, tradeInput } from '../inputs.ts'
import { prepareTrade } from '../prepare-trade.ts'
import { reviewSchema, reviewView } from '../review-view.ts'
import { defineTool, READS, Refusal } from '../tool.ts'
import { unsignedOrder } from '../unsigned-order.ts'

export const buildOrderTool = defineTool({
  name: 'build_order',
  title: 'Build an order to sign',
  description:
    'Builds a market or limit order that pays its owner, after checking guards, decimals and funds. It places ' +
    'nothing. Next: check `sentence`; send each of `transactions` from the owner through `rpcUrl`, in order, waiting ' +
    'for each receipt; sign `typedData` (EIP-712) with the owner’s key; pass `order` and the signature to ' +
    'submit_order. In Practice a new owner is given play funds.',
  annotations: READS,
  input: tradeInput.extend({
    owner: addressInput.describe('The address that signs, pays and is paid. Never a private key'),
    fillOrKill: z.boolean().optional().describe('Forbids a limit order to fill in parts. A market order never does'),
    acknowledge: z
      .array(z.string())
      .max(16)
      .default([])
      .describe('Ids of guards that the person you act for has read and accepted. Never list one in advance'),
  }),
  output: reviewSchema.extend({
    uid: z.string(),
    expiresAt: z.string(),
    rpcUrl: z.string().optional().describe('Where to send `transactions`. In Practice, the sandbox'),
    transactions: z.array(transactionSchema),
    typedData: z.looseObject({}).describe('As `eth_signTypedData_v4` takes it'),
    appData: z.string().describe('The document whose hash the order signs'),
    order: z.looseObject({}).describe('Pass this to submit_order unchanged'),
  }),
  async run(context, input) {
    const prepared = await prepareTrade(context, input)
    const { venue } = prepared
    const { terms } = prepared.proposal
    const review = reviewView(prepared)
    checkGuards(review.guards, input.acknowledge)
    await Promise.all([checkDecimals(venue, terms.sellToken), checkDecimals(venue, terms.buyToken)])
    const transactions = await planTransactions(venue, input.owner, prepared.order)

    const clock = await checkClock(venue)
    const built = buildOrder(venue, terms, input.owner, clock.now())
    const order = unsignedOrder(context, venue, built)
    const { domain, types, primaryType } = orderTypedData(venue, built.fields)
    const allTypes = { EIP712Domain: getTypesForEIP712Domain({ domain }), ...types }
    return {
      ...review,
      notes: [...review.notes, ...wrappingNotes(terms)],
      uid: built.uid,
      expiresAt: isoTime(built.fields.validTo),
      rpcUrl: venue.currentRpcUrl(),
      transactions,
      typedData: { domain, types: allTypes, primaryType, message: order.fields },
      appData: order.appData,
      order,
    }
  },
})

function checkGuards(guards: z.output<typeof reviewSchema>['guards'], acknowledged: string[]): void {
  const block = guards.find(({ level }) => level === 'block')
  if (block) throw new Refusal('Guarded', block.message, { guards })
  const waiting = guards.filter(({ id, level }) => level !== 'warn' && !acknowledged.includes(id))
  if (waiting.length === 0) return
  const ids = JSON.stringify(guards.filter(({ level }) => level !== 'warn').map(({ id }) => id))
  throw new Refusal('NeedsAcknowledgement', waiting.map(({ message }) => message).join(' '), {
    guards,
    advice: `Show this to the person you act for. If they accept it, call again with acknowledge: ${ids}.`,
  })
}

function wrappingNotes({ sellToken }: OrderTerms): string[] {
  if (!isNative(sellToken)) return []
  const { symbol } = asErc20(sellToken)
  return [
    `The ${sellToken.symbol} is wrapped first, and what is not sold stays ${symbol}. If you build again after wrapping, sell ${symbol}.`,
  ]
}
