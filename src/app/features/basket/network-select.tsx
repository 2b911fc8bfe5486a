import { looksLikeAddress } from '../../../market/address.ts'
import { type ChainSlug, NETWORKS } from '../../../market/networks.ts'
import { basketText } from '../../../messages/basket.ts'
import { NetworkLogo } from '../../ui/logo.tsx'
import { chooseNetwork } from './edits.ts'
import type { Basket } from './use-basket.ts'

/** An address means something else on another network, and orders that were sent belong to this one. */
export function NetworkSelect({ basket: { route, venue, rows } }: { basket: Basket }) {
  const names = route.orders.flatMap(({ sellToken, buyToken }) => [sellToken ?? '', buyToken ?? ''])
  return (
    <span className="basket-network" translate="no">
      <NetworkLogo network={venue.network} />
      <select
        aria-label={basketText('network')}
        value={venue.network.slug}
        disabled={names.some(looksLikeAddress) || rows.some(({ sent }) => sent)}
        onChange={({ target }) => chooseNetwork(target.value as ChainSlug)}
      >
        {NETWORKS.map(({ slug, name }) => (
          <option key={slug} value={slug}>
            {name}
          </option>
        ))}
      </select>
    </span>
  )
}
