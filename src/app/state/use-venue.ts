import { useConnection } from 'wagmi'
import { networkById, networkBySlug } from '../../market/networks.ts'
import type { Venue } from '../../trading/venue.ts'
import { useRoute } from './route.ts'
import { useSession } from './session.ts'
import { settingsStore } from './settings.ts'
import { useStore } from './store.ts'

/** The network on screen: the one the trade names, else the wallet's, else the one last used. */
export function useVenue(): Venue {
  const { chain } = useRoute().draft
  const { lastChain = 'ethereum' } = useStore(settingsStore)
  const walletNetwork = networkById(useConnection().chainId)
  const network = chain ? networkBySlug(chain) : (walletNetwork ?? networkBySlug(lastChain))
  return useSession().getVenue(network.id)
}
