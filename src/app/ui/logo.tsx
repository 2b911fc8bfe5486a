import { skipToken, useQuery } from '@tanstack/react-query'
import type { Network } from '../../market/networks.ts'
import { symbolKey } from '../../market/symbol-key.ts'
import type { Token } from '../../market/tokens.ts'
import { type Artwork, NETWORK_ARTWORK, tokenArtwork } from './artwork.ts'

/** Drawings go by symbol, so only core tokens get one: an impostor must not borrow a trusted logo. */
export function TokenLogo({ token }: { token: Token }) {
  const symbol = symbolKey(token.symbol)
  return (
    <Logo name={`${symbol} ${token.origin}`} artwork={token.origin === 'core' ? tokenArtwork(symbol) : undefined} />
  )
}

export function NetworkLogo({ network }: { network: Network }) {
  return <Logo name={network.name} artwork={NETWORK_ARTWORK[network.slug]} square />
}

function Logo({ name, artwork, square }: { name: string; artwork?: Artwork; square?: boolean }) {
  const { data: source } = useQuery({
    queryKey: ['artwork', name],
    queryFn: artwork ? async () => `data:image/svg+xml,${encodeURIComponent((await artwork()).default)}` : skipToken,
    staleTime: Number.POSITIVE_INFINITY,
  })
  return (
    <span className="logo" data-square={square} data-letter={artwork ? undefined : [...name][0]} aria-hidden="true">
      {source && <img src={source} alt="" />}
    </span>
  )
}
