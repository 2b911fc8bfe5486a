import { type Chain, createClient, custom } from 'viem'
import { type CreateConfigParameters, createConfig } from 'wagmi'
import { type ChainId, NETWORKS, type Network, networkById } from '../../market/networks.ts'
import type { Venue } from '../../trading/venue.ts'
import type { Connectivity } from './session.ts'

type WalletOptions = Pick<CreateConfigParameters, 'connectors' | 'multiInjectedProviderDiscovery' | 'storage'>

/** One venue per network, and a wagmi configuration over the same endpoints. */
export function createConnectivity(createVenue: (network: Network) => Venue, wallets: WalletOptions): Connectivity {
  const venues = new Map(NETWORKS.map((network) => [network.id, createVenue(network)]))
  const getVenue = (chainId: ChainId) => venues.get(chainId) ?? createVenue(networkById(chainId))
  const wagmi = createConfig({
    ...wallets,
    chains: NETWORKS.map(({ id }) => getVenue(id).rpc.chain) as [Chain, ...Chain[]],
    client: ({ chain }) => createClient({ chain, transport: custom(getVenue(chain.id as ChainId).rpc) }),
  })
  return { wagmi, getVenue }
}
