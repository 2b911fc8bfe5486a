import type { Address } from '../../market/address.ts'
import type { Token } from '../../market/tokens.ts'
import { tokenAbi } from '../chain/abis.ts'
import { readBalances } from '../chain/balances.ts'
import { readMany } from '../chain/read.ts'
import type { Venue } from '../venue.ts'

/** Small enough for the gas and size limits that public RPCs put on one call. */
const TOKENS_PER_CALL = 400
/** One refused call may be one bad token. Several in a row are a dead or throttling RPC. */
const MAX_FAILURES_IN_A_ROW = 2

export interface Holding {
  /** With the decimals that its contract reports. */
  token: Token
  atoms: bigint
}

export interface Holdings {
  /** Each token with a balance. */
  held: Holding[]
  isComplete: boolean
}

/** Which of many tokens an account holds. One call at a time, so that quotes and signing keep their share of the RPC. */
export async function readHoldings(
  venue: Venue,
  { owner, tokens, signal }: { owner: Address; tokens: readonly Token[]; signal?: AbortSignal },
): Promise<Holdings> {
  const holdings: Holdings = { held: [], isComplete: true }
  let failures = 0
  for (let start = 0; start < tokens.length && failures < MAX_FAILURES_IN_A_ROW; start += TOKENS_PER_CALL) {
    signal?.throwIfAborted()
    const held = await readHeld(venue, owner, tokens.slice(start, start + TOKENS_PER_CALL)).catch(() => undefined)
    failures = held ? 0 : failures + 1
    if (held) holdings.held.push(...held)
    else holdings.isComplete = false
  }
  return holdings
}

async function readHeld(venue: Venue, owner: Address, tokens: Token[]): Promise<Holding[]> {
  const balances = await readBalances(venue, owner, tokens)
  const held = tokens.filter(({ address }) => balances[address])
  const unchecked = held.filter(({ origin }) => origin !== 'core')
  const reads = unchecked.map(({ address }) => ({ address, abi: tokenAbi, functionName: 'decimals' }) as const)
  const replies = reads.length > 0 ? await readMany(venue, reads) : []
  return held.flatMap((token) => {
    const decimals = token.origin === 'core' ? token.decimals : replies[unchecked.indexOf(token)]?.result
    if (decimals === undefined || decimals > 255) return []
    return { token: { ...token, decimals }, atoms: balances[token.address] ?? 0n }
  })
}
