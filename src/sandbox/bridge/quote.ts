import { randomBytes, randomUUID } from 'node:crypto'
import { HTTPException } from 'hono/http-exception'
import { type Address, getAddress, isAddress, toHex } from 'viem'
import * as z from 'zod'
import { fromAtoms } from '../../market/amounts.ts'
import { groupThousands } from '../../market/figures.ts'
import { isLess, ratio, toDecimal } from '../../market/ratio.ts'
import { applyBps } from '../pricing/market.ts'
import type { BridgeConditions } from './conditions.ts'
import { convert, getMinimum, getRefundFee, type Route, toDollars } from './route.ts'
import { signQuote } from './sign-quote.ts'

const ADDRESS_LIFE_MS = 72 * 3_600_000
const STRANGER: Address = '0x5017e50000000000000000000000000000000Bad'

const account = z.custom<Address>((value) => typeof value === 'string' && isAddress(value) && BigInt(value) > 0n)

export const quoteRequestSchema = z.object({
  dry: z.boolean(),
  swapType: z.literal('FLEX_INPUT'),
  slippageTolerance: z.int().min(0).max(10_000),
  originAsset: z.string(),
  destinationAsset: z.string(),
  amount: z.string().regex(/^\d{1,40}$/),
  depositType: z.literal('ORIGIN_CHAIN'),
  refundTo: account,
  refundType: z.literal('ORIGIN_CHAIN'),
  recipient: account,
  recipientType: z.literal('DESTINATION_CHAIN'),
  deadline: z.iso.datetime(),
  referral: z.string().max(100).optional(),
})

type QuoteRequest = z.output<typeof quoteRequestSchema>

export type QuoteAnswer = ReturnType<typeof answerQuote>

export function refusal(message: string): HTTPException {
  return new HTTPException(400, { message })
}

/** `lastAddress` is the one that was given out before, for the condition that gives it out again. */
export function answerQuote(
  asked: QuoteRequest,
  { route, conditions, lastAddress }: { route: Route; conditions: BridgeConditions; lastAddress?: Address },
) {
  checkRequest(asked, route, conditions)
  const fault = asked.dry ? 'honest' : conditions.firmQuotes
  const request = fault === 'otherRecipient' ? { ...asked, recipient: STRANGER } : asked
  const now = route.origin.exchange.chain.date()
  const amounts = getAmounts(request, route, fault === 'lowMinimum' ? 5000 : request.slippageTolerance)
  const facts = { timeEstimate: 5, refundFee: `${getRefundFee(route.origin)}`, withdrawFee: '0' }

  const closes = fault === 'expiredDeadline' ? now.getTime() - 1000 : Date.parse(request.deadline) + ADDRESS_LIFE_MS
  const deadline = new Date(closes).toISOString()
  const depositAddress = (fault === 'usedAddress' && lastAddress) || getAddress(toHex(randomBytes(20)))
  const deposit = request.dry ? undefined : { depositAddress, deadline, timeWhenInactive: deadline }

  const timestamp = now.toISOString()
  const signed = { ...request, ...amounts, ...(deposit && { ...facts, ...deposit }), timestamp }
  return {
    quote: { ...amounts, ...facts, ...deposit },
    quoteRequest: {
      ...request,
      depositMode: 'SIMPLE',
      quoteWaitingTimeMs: 0,
      appFees: [],
      virtualChainRecipient: null,
    },
    signature: signQuote(fault === 'badSignature' ? { ...signed, depositAddress: STRANGER } : signed),
    timestamp,
    correlationId: randomUUID(),
  }
}

function checkRequest({ amount, deadline }: QuoteRequest, route: Route, conditions: BridgeConditions): void {
  const { origin, destination } = route
  const { pausedNetworks, floorUsd } = conditions
  if (Date.parse(deadline) <= origin.exchange.chain.date().getTime()) throw refusal('deadline is not valid')
  if ([origin, destination].some(({ token }) => pausedNetworks.includes(token.chainId))) {
    throw refusal('Quoting for this pair is not available')
  }
  if (floorUsd && isLess(toDollars(origin, BigInt(amount)), ratio(BigInt(floorUsd)))) {
    throw refusal(`Temporary swap limits: minimum swap amount is $${groupThousands(`${floorUsd}`)}`)
  }
  const minimum = getMinimum(origin)
  if (BigInt(amount) < minimum) throw refusal(`Amount is too low for bridge, try at least ${minimum}`)
}

function getAmounts({ amount, slippageTolerance }: QuoteRequest, route: Route, outSlippageBps: number) {
  const amountIn = BigInt(amount)
  const amountOut = convert(route, amountIn)
  return {
    amountIn: amount,
    amountInFormatted: fromAtoms(amountIn, route.origin.token),
    amountInUsd: toDecimal(toDollars(route.origin, amountIn), 12),
    minAmountIn: `${applyBps(amountIn, BigInt(10_000 - slippageTolerance))}`,
    amountOut: `${amountOut}`,
    amountOutFormatted: fromAtoms(amountOut, route.destination.token),
    amountOutUsd: toDecimal(toDollars(route.destination, amountOut), 12),
    minAmountOut: `${applyBps(amountOut, BigInt(10_000 - outSlippageBps))}`,
  }
}
