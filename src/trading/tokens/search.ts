import { type Address, parseAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { resolveToken, type TokenResolution } from '../../market/resolve-token.ts'
import { coreTokens, plainLabel, symbolKey, type Token } from '../../market/tokens.ts'

const MAX_QUERY_LENGTH = 300
/** Long enough to be meant as an address, with or without `0x`, alone or inside an explorer's link. */
const HEX_RUN = /(?<![0-9a-z])(?:0x)?([0-9a-f]{38,})(?![0-9a-z])/i

interface Entry {
  token: Token
  symbol: string
  /** Symbol and name, each word after a space. */
  words: string
}

export interface TokenIndex {
  chainId: ChainId
  entries: Entry[]
  /** The tokens whose symbol another one has too. */
  duplicates: Set<Address>
}

export interface TokenSearch {
  /** Best first. */
  matches: Token[]
  /** The first match, when taking it decides nothing between tokens that go by one name. */
  obvious?: Token
  /** Set when the text is a whole address. */
  address?: Address
  /** Why text that is meant as an address is none. */
  problem?: string
}

/** Prepares the core tokens and `others` once, so that a keystroke only compares strings. */
export function indexTokens(chainId: ChainId, others: readonly Token[]): TokenIndex {
  const ordered = [
    ...coreTokens(chainId),
    ...others.filter(({ origin }) => origin === 'contract'),
    ...others.filter(({ origin }) => origin === 'list'),
  ]
  const entries = ordered.map((token) => {
    const symbol = searchKey(token.symbol)
    return { token, symbol, words: ` ${symbol} ${searchKey(token.name)}` }
  })
  const counts = new Map<string, number>()
  for (const { symbol } of entries) counts.set(symbol, (counts.get(symbol) ?? 0) + 1)
  const duplicates = entries.filter(({ symbol }) => counts.get(symbol) !== 1).map(({ token }) => token.address)
  return { chainId, entries, duplicates: new Set(duplicates) }
}

/** Exact symbols come first, then what is `held`, then the closer match. */
export function searchTokens(
  index: TokenIndex,
  text: string,
  held: Pick<Set<Address>, 'has'> = new Set(),
): TokenSearch {
  const typed = plainLabel(text.normalize('NFKC'), MAX_QUERY_LENGTH)
  const digits = HEX_RUN.exec(typed)?.[1]
  if (digits) return searchAddress(index, digits)

  const query = searchKey(typed.replace(/^["'“‘]+|["'”’.,]+$/g, ''))
  const meant = new Set(tokensOf(resolveToken(index.chainId, query)).map(({ address }) => address))
  const closeness = closenessTo(query)
  const ranks: Token[][] = Array.from({ length: 8 }, () => [])
  for (const entry of index.entries) {
    const { token } = entry
    const distance = closeness(entry)
    if (meant.has(token.address)) ranks[0]?.push(token)
    else if (query && entry.symbol === query) ranks[held.has(token.address) ? 1 : 2]?.push(token)
    else if (distance !== undefined) ranks[held.has(token.address) ? 3 : 4 + distance]?.push(token)
  }
  const matches = ranks.flat()
  const [first] = matches
  const isChoice = ranks.slice(0, 3).flat().length > 1 || (first && index.duplicates.has(first.address))
  const sharesName =
    first && searchKey(first.symbol) !== query && matches.some((other) => other !== first && other.name === first.name)
  return { matches, obvious: !query || isChoice || (sharesName && meant.size === 0) ? undefined : first }
}

/** Whether a token from outside the index goes by a symbol that already means another one. */
export function hasNamesake({ chainId, entries }: TokenIndex, token: Token): boolean {
  const key = searchKey(token.symbol)
  return resolveToken(chainId, key).status !== 'unknown' || entries.some(({ symbol }) => symbol === key)
}

function searchAddress({ chainId, entries }: TokenIndex, digits: string): TokenSearch {
  if (digits.length !== 40) {
    return { matches: [], problem: `An address has 40 characters after 0x, and this has ${digits.length}.` }
  }
  const address = parseAddress(`0x${digits}`)
  if (!address) return { matches: [], problem: 'This address has a typo: its capitals do not fit. Copy it again.' }
  const tokens = entries.map(({ token }) => token)
  const matches = tokensOf(resolveToken(chainId, address, tokens))
  return { matches, obvious: matches[0], address }
}

/** From 0, the start of a symbol, to 3, the start of an address. Undefined for no match. */
function closenessTo(query: string): (entry: Entry) => number | undefined {
  const parts = query.split(' ')
  const wordStart = ` ${query}`
  const isHex = /^0X[0-9A-F]{2,}$/.test(query)
  return ({ token, symbol, words }) => {
    if (symbol.startsWith(query)) return 0
    if (words.includes(wordStart)) return 1
    if (parts.every((part) => words.includes(part))) return 2
    return isHex && token.address.toUpperCase().startsWith(query) ? 3 : undefined
  }
}

function tokensOf(resolution: TokenResolution): Token[] {
  if (resolution.status === 'unknown') return []
  return resolution.status === 'found' ? [resolution.token] : resolution.candidates
}

/** Without case, accents or a ticker's leading `$`. */
function searchKey(text: string): string {
  return symbolKey(text.normalize('NFKD').replace(/\p{M}|^\$(?=.)/gu, ''))
}
