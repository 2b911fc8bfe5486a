import * as z from 'zod/mini'
import type { ChainId } from '../../market/networks.ts'
import { resolveToken } from '../../market/resolve-token.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import { nativeToken, plainLabel, type Token } from '../../market/tokens.ts'
import { addressSchema, parseJson } from '../schemas.ts'
import type { TokenList } from './known-tokens.ts'

const TIME_LIMIT_MS = 10_000
const MAX_BYTES = 8_000_000
const MAX_ENTRIES = 50_000
/** Every address is hashed for its checksum, so a long list is read in slices that leave room for typing. */
const SLICE = 500

const listSchema = z.object({
  name: z.catch(z.string(), ''),
  tokens: z.array(z.unknown()).check(z.maxLength(MAX_ENTRIES)),
})
const placeSchema = z.object({ chainId: z.number() })
const entrySchema = z.object({
  address: addressSchema,
  symbol: z.string(),
  name: z.catch(z.string(), ''),
  decimals: z.int().check(z.gte(0), z.lte(255)),
})

/** One network's share of a published list. It never throws: a list that cannot be used comes back `failed`. */
export async function fetchTokenList(
  chainId: ChainId,
  url: string,
  signal = AbortSignal.timeout(TIME_LIMIT_MS),
): Promise<TokenList> {
  const text = await download(url, signal).catch(() => undefined)
  const list = listSchema.safeParse(parseJson(text)).data
  if (!list) return { url, tokens: [], failed: true }

  const listName = plainLabel(list.name, 32) || new URL(url).host
  const entries = list.tokens.filter((entry) => placeSchema.safeParse(entry).data?.chainId === chainId)
  const tokens: Token[] = []
  for (const [index, entry] of entries.entries()) {
    if (index % SLICE === SLICE - 1) await new Promise((resolve) => setTimeout(resolve))
    const token = parseEntry(chainId, listName, entry)
    if (token && !repeatsCoreToken(token)) tokens.push(token)
  }
  return { url, tokens, failed: false }
}

async function download(url: string, signal: AbortSignal): Promise<string | undefined> {
  const response = await fetch(url, { signal, credentials: 'omit', referrerPolicy: 'no-referrer' })
  const reader = response.body?.getReader()
  if (!reader) return undefined
  const decoder = new TextDecoder()
  let text = ''
  let size = 0
  while (response.ok && size <= MAX_BYTES) {
    const { done, value } = await reader.read()
    if (done) return text + decoder.decode()
    size += value.length
    text += decoder.decode(value, { stream: true })
  }
  await reader.cancel()
  return undefined
}

function parseEntry(chainId: ChainId, listName: string, entry: unknown): Token | undefined {
  const fields = entrySchema.safeParse(entry).data
  const symbol = plainLabel(fields?.symbol ?? '', 16)
  if (!fields || !symbol || /^0x0+$/.test(fields.address)) return undefined
  return { ...fields, chainId, symbol, name: plainLabel(fields.name, 48) || symbol, origin: 'list', listName }
}

/** An ERC-20 that takes the native coin's symbol counts too: review would read as if it were the coin. */
function repeatsCoreToken({ chainId, symbol, address }: Token): boolean {
  return (
    symbolKey(symbol) === symbolKey(nativeToken(chainId).symbol) || resolveToken(chainId, address).status === 'found'
  )
}
