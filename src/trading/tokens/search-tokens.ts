import { TOKEN_NICKNAMES } from '../../intent/languages/en/words/token-names.ts'
import { type Address, parseAddress } from '../../market/address.ts'
import type { ChainId } from '../../market/networks.ts'
import { getCandidates, resolveToken } from '../../market/resolve-token.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import { coreTokens, plainLabel, type Token } from '../../market/tokens.ts'
import { type Message, message } from '../message.ts'

const MAX_QUERY_LENGTH = 300
/** Long enough to be meant as an address, with or without `0x`, alone or inside an explorer's link. */
const HEX_RUN = /(?<![0-9a-z])(?:0x)?([0-9a-f]{38,})(?![0-9a-z])/i

const NICKNAMES = new Map(
  Object.entries(TOKEN_NICKNAMES).flatMap(([symbol, names]) =>
    names.split(',').map((name) => [searchKey(name.trim()), symbol] as const),
  ),
)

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
  problem?: Message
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
  const meant = findCoreTokens(index.chainId, query)
  const closeness = measureCloseness(query)
  const core: Token[] = []
  const exact: Token[] = []
  const near: Token[][] = [[], [], [], []]
  for (const entry of index.entries) {
    const distance = closeness(entry)
    if (meant.has(entry.token.address)) core.push(entry.token)
    else if (query && entry.symbol === query) exact.push(entry.token)
    else if (distance !== undefined) near[distance]?.push(entry.token)
  }
  const heldFirst = (tokens: Token[]) => [
    ...tokens.filter(({ address }) => held.has(address)),
    ...tokens.filter(({ address }) => !held.has(address)),
  ]
  const named = [...heldFirst(core), ...heldFirst(exact)]
  const matches = [...named, ...heldFirst(near.flat())]
  const [first] = matches
  if (!query || !first || index.duplicates.has(first.address)) return { matches }
  const rivals = named.length > 0 ? named : matches.filter(({ name }) => name === first.name)
  return { matches, obvious: rivals.length === 1 ? first : undefined }
}

/** What a sentence would take the word for: `bitcoin` is not the listed token whose symbol is BITCOIN. */
function findCoreTokens(chainId: ChainId, query: string): Set<Address> {
  const symbols = [query, NICKNAMES.get(query) ?? query]
  return new Set(
    symbols.flatMap((symbol) => getCandidates(resolveToken(chainId, symbol))).map(({ address }) => address),
  )
}

/** Whether a token from outside the index goes by a symbol that already means another one. */
export function hasNamesake({ chainId, entries }: TokenIndex, token: Token): boolean {
  const key = searchKey(token.symbol)
  return resolveToken(chainId, key).status !== 'unknown' || entries.some(({ symbol }) => symbol === key)
}

function searchAddress({ chainId, entries }: TokenIndex, digits: string): TokenSearch {
  if (digits.length !== 40) {
    return { matches: [], problem: message('addressLength', { length: digits.length }) }
  }
  const address = parseAddress(`0x${digits}`)
  if (!address) return { matches: [], problem: message('addressTypo') }
  const tokens = entries.map(({ token }) => token)
  const matches = getCandidates(resolveToken(chainId, address, tokens))
  return { matches, obvious: matches[0], address }
}

/** From 0, the start of a symbol, to 3, the start of an address. Undefined for no match. */
function measureCloseness(query: string): (entry: Entry) => number | undefined {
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

/** Without case, accents or a ticker's leading `$`. */
function searchKey(text: string): string {
  return symbolKey(text.normalize('NFKD').replace(/\p{M}|^\$(?=.)/gu, ''))
}
