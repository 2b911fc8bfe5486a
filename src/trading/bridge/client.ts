import type * as z from 'zod/mini'
import type { Address } from '../../market/address.ts'
import { parseRatio, type Ratio, toInteger } from '../../market/ratio.ts'
import type { Deployment } from '../deployment.ts'
import { parseJson } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './bridge-message.ts'
import {
  assetListSchema,
  type ListedAsset,
  type ProviderStatus,
  type QuoteAnswer,
  quoteAnswerSchema,
  refusalSchema,
  statusSchema,
} from './replies.ts'

/** The provider waits some seconds for its own solvers. */
const TIMEOUT_MS = 15_000

type Provider = Pick<Deployment, 'bridgeUrl'>

/** The answers that are a plain no. Any other is a failure, which may pass. */
export type BridgeRefusal =
  | { code: 'TooLow'; leastAtoms: bigint }
  | { code: 'UnderFloor'; leastDollars: Ratio }
  | { code: 'NoRoute' }
  | { code: 'NotValid'; field: string }

export async function fetchListedAssets(provider: Provider): Promise<ListedAsset[]> {
  const assets = parseReply(assetListSchema, await ask(provider, '/v0/tokens'))
  return assets.filter((asset) => asset !== undefined)
}

/** The answer is unchecked: see `checkQuote`. */
export async function postQuote(
  provider: Provider,
  request: object,
): Promise<{ answer: QuoteAnswer } | { refusal: BridgeRefusal }> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(request) }
  const reply = await ask(provider, '/v0/quote', post)
  const refusal = reply.status === 400 && parseRefusal(refusalSchema.safeParse(reply.body).data?.message ?? '')
  return refusal ? { refusal } : { answer: parseReply(quoteAnswerSchema, reply) }
}

/** Throws for an address that the provider does not know, too. */
export async function fetchStatus(provider: Provider, address: Address): Promise<ProviderStatus> {
  return parseReply(statusSchema, await ask(provider, `/v0/status?depositAddress=${address}`))
}

/** The provider gives words alone. */
function parseRefusal(text: string): BridgeRefusal | undefined {
  const atoms = /too low.*at least (\d{1,78}(\.\d{1,78})?(e\+?\d\d?)?)/i.exec(text)?.[1]
  if (atoms) return { code: 'TooLow', leastAtoms: toInteger(parseRatio(atoms), 'up') }
  const dollars = /minimum swap amount is \$(\d[\d,]{0,20}(\.\d{1,6})?)/i.exec(text)?.[1]
  if (dollars) return { code: 'UnderFloor', leastDollars: parseRatio(dollars.replaceAll(',', '')) }
  if (/pair is not available/i.test(text)) return { code: 'NoRoute' }
  const field = /^(\w{1,30}) is not valid/.exec(text)?.[1]
  return field ? { code: 'NotValid', field } : undefined
}

async function ask({ bridgeUrl }: Provider, path: string, request?: RequestInit) {
  if (!bridgeUrl) throw new TradeError(message('bridgeOff'), { code: 'BridgeOff' })
  const signal = AbortSignal.timeout(TIMEOUT_MS)
  try {
    const init = { ...request, signal, credentials: 'omit', referrerPolicy: 'no-referrer' } as const
    const response = await fetch(bridgeUrl + path, init)
    return { status: response.status, body: parseJson(await response.text()) }
  } catch (cause) {
    throw new TradeError(message('bridgeUnreachable'), { code: 'BridgeDown', transient: true, cause })
  }
}

function parseReply<Data>(schema: z.ZodMiniType<Data>, { status, body }: { status: number; body: unknown }): Data {
  const parsed = schema.safeParse(body)
  if (status < 300 && parsed.success) return parsed.data
  const problem = status < 300 ? message('bridgeUnreadable') : message('bridgeStatus', { status: `${status}` })
  throw new TradeError(problem, { code: 'BridgeDown', transient: status === 429 || status >= 500 })
}
