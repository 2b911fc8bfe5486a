import { type Address, sameAddress } from '../../market/address.ts'
import { isLess, over, parseRatio, ratio, times, toInteger } from '../../market/ratio.ts'
import type { Clock } from '../clock.ts'
import type { Deployment } from '../deployment.ts'
import { MINUTE } from '../durations.ts'
import type { Message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import type { Asset } from './assets.ts'
import { message } from './bridge-message.ts'
import { type BridgeRefusal, postQuote } from './client.ts'
import { forecastSchema, type QuoteAnswer, type SignedFields } from './replies.ts'
import {
  DETOUR_FIELDS,
  isSignedBy,
  parseSignedFields,
  REQUEST_FIELDS,
  type SignedQuote,
  toSignedQuote,
} from './signed-quote.ts'

/** Past the order's own deadline. A refund waits for it, so it is short. */
const DEADLINE_MARGIN_SECONDS = 20 * MINUTE
/** An older answer is a replay, and its address may have served an order already. */
const OLDEST_SECONDS = 10 * MINUTE
/** A dry quote tells the provider of no account, and has no deposit address to pay. */
const NOBODY = '0x1111111111111111111111111111111111111111'

export interface BridgeRequest {
  origin: Asset
  destination: Asset
  /** The least that the order will deposit. */
  amount: bigint
  slippageBps: number
  /** The order's: from now, or by the calendar. */
  validity: { seconds: number } | { until: number }
  /** Absent for a dry quote. Each `attemptId` is another question, and so gets an address of its own. */
  firm?: { owner: Address; recipient: Address; attemptId: string }
}

/** A quote that has passed every check. */
export interface BridgeQuote {
  amountOut: bigint
  minAmountOut: bigint
  /** What the provider keeps by its own dollar prices, in atoms of the origin. It is inside `amountOut`. */
  cost: bigint
  refundFee?: bigint
  /** From the deposit to delivery. */
  seconds?: number
  /** Absent from a dry quote. A deposit must be in by `deadline`. */
  deposit?: { address: Address; deadline: number; signed: SignedQuote }
}

export type BridgeAnswer = { quote: BridgeQuote; refusal?: undefined } | { refusal: BridgeRefusal }

type Body = ReturnType<typeof toBody>

export async function fetchBridgeQuote(
  provider: Pick<Deployment, 'bridgeUrl' | 'bridgeKey'> & { clock: Clock },
  request: BridgeRequest,
): Promise<BridgeAnswer> {
  const now = provider.clock.now()
  const body = toBody(request, now)
  const reply = await postQuote(provider, body)
  return 'refusal' in reply ? reply : { quote: checkQuote(reply.answer, { body, key: provider.bridgeKey, now }) }
}

function toBody({ origin, destination, amount, slippageBps, validity, firm }: BridgeRequest, now: number) {
  const validTo = 'until' in validity ? validity.until : now + validity.seconds
  return {
    dry: !firm,
    // This converts the order's surplus too, where an exact input would send it back.
    swapType: 'FLEX_INPUT',
    slippageTolerance: slippageBps,
    originAsset: origin.id,
    destinationAsset: destination.id,
    amount: `${amount}`,
    depositType: 'ORIGIN_CHAIN',
    refundTo: firm?.owner ?? NOBODY,
    refundType: 'ORIGIN_CHAIN',
    recipient: firm?.recipient ?? NOBODY,
    recipientType: 'DESTINATION_CHAIN',
    deadline: new Date((validTo + DEADLINE_MARGIN_SECONDS) * 1000).toISOString(),
  }
}

/** Throws unless the provider signed the answer, for this very request, with amounts that keep to it. */
export function checkQuote(
  answer: QuoteAnswer,
  { body, key, now }: { body: Body; key: string; now: number },
): BridgeQuote {
  const signed = toSignedQuote(answer)
  if (!isSignedBy(key, signed)) throw distrust(message('bridgeUnsigned'))
  const field = findUnasked(answer, body)
  if (field) throw distrust(message('bridgeMismatch', { field }))
  const fields = parseSignedFields(signed)
  if (!fields) throw distrust(message('bridgeUnreadable'))

  const { amountIn, minAmountIn, amountOut, minAmountOut } = fields
  if (`${amountIn}` !== body.amount || minAmountIn > amountIn) {
    throw distrust(message('bridgeMismatch', { field: 'amount' }))
  }
  const floor = (amountOut * BigInt(10_000 - body.slippageTolerance)) / 10_000n
  if (minAmountOut === 0n || minAmountOut < floor || minAmountOut > amountOut)
    throw distrust(message('bridgeMinimumOff'))

  const { timeEstimate: seconds, refundFee } = forecastSchema.parse(answer.quote)
  const quote = { amountOut, minAmountOut, cost: getCost(fields), refundFee, seconds }
  if (body.dry) return quote
  const { depositAddress: address, timestamp, timeWhenInactive = Infinity } = fields
  if (!address) throw distrust(message('bridgeUnreadable'))
  const deadline = Date.parse(body.deadline) / 1000
  if (Math.min(fields.deadline, timeWhenInactive) < deadline || now - timestamp > OLDEST_SECONDS) {
    throw distrust(message('bridgeAddressExpired'))
  }
  return { ...quote, deposit: { address, deadline, signed } }
}

/** A signature shows only that the provider made the quote for someone. */
function findUnasked({ quote, quoteRequest }: QuoteAnswer, body: Body): string | undefined {
  const isEchoed = (name: keyof Body) => {
    const echo = quoteRequest[name]
    if (typeof echo !== 'string') return echo === body[name]
    if (name === 'recipient' || name === 'refundTo') return sameAddress(echo, body[name])
    return name === 'deadline' ? Date.parse(echo) === Date.parse(body.deadline) : echo === body[name]
  }
  const detours = ['depositMemo', ...DETOUR_FIELDS]
  return REQUEST_FIELDS.find((name) => !isEchoed(name)) ?? detours.find((name) => quote[name] || quoteRequest[name])
}

function getCost({ amountIn, amountInUsd = '0', amountOutUsd }: SignedFields): bigint {
  const [paid, received] = [parseRatio(amountInUsd), parseRatio(amountOutUsd ?? amountInUsd)]
  return isLess(received, paid) ? amountIn - toInteger(times(ratio(amountIn), over(received, paid)), 'up') : 0n
}

function distrust(finding: Message): TradeError {
  return new TradeError(message('bridgeDistrusted', { finding }), { code: 'BridgeQuoteMismatch' })
}
