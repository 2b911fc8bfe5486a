import { custom, http, type Transport } from 'viem'
import { type CreateConnectorFn, createConnector } from 'wagmi'
import type { Address } from '../../../market/address.ts'
import { type ChainId, networkBySlug } from '../../../market/networks.ts'
import type { OperatorConfig } from '../../../trading/config.ts'
import { practiceDeployment } from '../../../trading/deployment.ts'
import { createVenue } from '../../../trading/venue.ts'
import { createKeyWallet } from '../../../trading/wallet/key-wallet.ts'
import type { Wallet } from '../../../trading/wallet/wallet.ts'
import { createConnectivity } from '../../state/connectivity.ts'
import type { Connectivity } from '../../state/session.ts'
import { settingsStore } from '../../state/settings.ts'
import { practiceAccount } from './practice-key.ts'
import { control, SANDBOX_URL } from './sandbox-controls.ts'

/** The sandbox uses real chain ids, so a real wallet's signature would be valid on the real chain. None is ever looked for. */
export function practiceConnectivity(operator: OperatorConfig): Connectivity {
  const account = practiceAccount()
  const connector = localConnector((onChainChanged) =>
    createKeyWallet({
      account,
      chainId: networkBySlug(settingsStore.get().lastChain ?? 'ethereum').id,
      venueOf: (chainId) => connectivity.venueOf(chainId),
      onChainChanged,
    }),
  )
  const connectivity: Connectivity = createConnectivity(
    (network) =>
      createVenue(practiceDeployment(network, operator, SANDBOX_URL), fundingFirst(network.id, account.address)),
    { connectors: [connector], multiInjectedProviderDiscovery: false, storage: null },
  )
  return connectivity
}

/** Funds the account before a network's first read, so that no balance is ever seen empty. */
function fundingFirst(chainId: ChainId, address: Address): Transport {
  const rpc = http(`${SANDBOX_URL}/${chainId}/rpc`, { retryCount: 0 })({})
  let funding: Promise<unknown> | undefined
  return custom({
    async request(request) {
      funding ??= control(chainId, 'fund', { address })
      try {
        await funding
        return await rpc.request(request)
      } catch (error) {
        // A sandbox that was restarted has forgotten the account. Funding twice does nothing.
        funding = undefined
        throw error
      }
    },
  })
}

function localConnector(createWallet: (onChainChanged: (chainId: ChainId) => void) => Wallet): CreateConnectorFn {
  return createConnector<Wallet>(({ emitter, chains }) => {
    const wallet = createWallet((chainId) => emitter.emit('change', { chainId }))
    const getChainId = async () => Number(await wallet.request({ method: 'eth_chainId' }))
    const ignore = () => undefined
    return {
      id: 'practice',
      name: 'Practice wallet',
      type: 'practice',
      // wagmi's type allows for accounts with capabilities, which nothing here asks for.
      connect: async () => ({ accounts: [wallet.address] as never, chainId: await getChainId() }),
      disconnect: async () => undefined,
      getAccounts: async () => [wallet.address],
      getChainId,
      getProvider: async () => wallet,
      isAuthorized: async () => true,
      async switchChain({ chainId }) {
        await wallet.switchChain(chainId as ChainId)
        return chains.find(({ id }) => id === chainId) ?? chains[0]
      },
      onAccountsChanged: ignore,
      onChainChanged: ignore,
      onDisconnect: ignore,
    }
  })
}
