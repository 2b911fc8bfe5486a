import { looksLikeAddress, sameAddress } from './address.ts'
import { SYMBOL_STAND_INS, TOKEN_NAMES } from './core-token-table.ts'
import { type MarketMessage, marketMessage } from './message.ts'
import { type ChainId, networkById } from './networks.ts'
import { symbolKey } from './symbol-key.ts'
import { coreTokens, nativeToken, type Token } from './tokens.ts'

export type TokenResolution =
  /** `standsInFor` is the symbol asked for, when this network calls that asset something else. */
  | { status: 'found'; token: Token; standsInFor?: string }
  | { status: 'ambiguous'; candidates: Token[] }
  | { status: 'unknown' }

/** Polygon's coin also answers as an ERC-20 at this system address, which CoW Protocol does not trade. */
const POLYGON_COIN = '0x0000000000000000000000000000000000001010'

/** Finds what a symbol or address means on one network. Core tokens outrank `listed` ones; list order never decides. */
export function resolveToken(chainId: ChainId, name: string, listed: readonly Token[] = []): TokenResolution {
  const core = coreTokens(chainId)
  if (chainId === 137 && sameAddress(name, POLYGON_COIN)) return { status: 'found', token: nativeToken(chainId) }
  if (looksLikeAddress(name)) {
    const hasAddress = (token: Token) => sameAddress(token.address, name)
    const token = core.find(hasAddress) ?? listed.find(hasAddress)
    return token ? { status: 'found', token } : { status: 'unknown' }
  }

  const key = symbolKey(name)
  const hasSymbol = (token: Token) => symbolKey(token.symbol) === key
  const exact = core.find(hasSymbol)
  if (exact) return { status: 'found', token: exact }

  const standIns = SYMBOL_STAND_INS[chainId]?.[key]
  const candidates = standIns ? core.filter((token) => standIns.includes(token.symbol)) : listed.filter(hasSymbol)
  const [token] = candidates
  if (!token) return { status: 'unknown' }
  if (candidates.length > 1) return { status: 'ambiguous', candidates }
  return standIns ? { status: 'found', token, standsInFor: key } : { status: 'found', token }
}

export function getCandidates(resolution: TokenResolution): Token[] {
  if (resolution.status === 'unknown') return []
  return resolution.status === 'found' ? [resolution.token] : resolution.candidates
}

/** How a link names a token: by symbol only where that cannot come to mean another one. */
export function getLinkName(token: Token): string {
  return token.origin === 'core' ? symbolKey(token.symbol) : token.address
}

/** An upper-case symbol as its core token writes it, such as USDC.e for USDC.E. Any other text stays as it is. */
export function getSpelling(symbol: string): string {
  return Object.keys(TOKEN_NAMES).find((spelling) => spelling.toUpperCase() === symbol) ?? symbol
}

/** Says so wherever a symbol became a token of another name. */
export function substitutionNotes({
  token,
  standsInFor,
}: {
  token?: Token
  standsInFor?: string
  status: string
}): MarketMessage[] {
  if (!token || !standsInFor) return []
  const { symbol, name, chainId } = token
  const params = { network: networkById(chainId).name, asked: getSpelling(standsInFor), symbol }
  return [name === symbol ? marketMessage('tradedAs', params) : marketMessage('tradedAsNamed', { ...params, name })]
}
