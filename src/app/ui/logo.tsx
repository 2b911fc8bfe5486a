import type { Network } from '../../market/networks.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import type { Token } from '../../market/tokens.ts'
import { getTokenArtwork, NETWORK_ARTWORK } from './artwork.ts'

/** Drawings go by symbol, so only core tokens get one: an impostor must not borrow a trusted logo. */
export function TokenLogo({ token }: { token: Token }) {
  const symbol = symbolKey(token.symbol)
  return <Logo name={symbol} url={token.origin === 'core' ? getTokenArtwork(symbol) : undefined} />
}

export function NetworkLogo({ network }: { network: Network }) {
  return <Logo name={network.name} url={NETWORK_ARTWORK[network.slug]} square />
}

export function Logo({ name = '', url, square }: { name?: string; url?: string; square?: boolean }) {
  return (
    <span className="logo" data-square={square} data-letter={url ? undefined : [...name][0]} aria-hidden="true">
      {url && <img src={url} alt="" />}
    </span>
  )
}
