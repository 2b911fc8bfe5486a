import { custom, http, type Transport } from 'viem'
import type { Address } from '../../../market/address.ts'
import type { ChainId } from '../../../market/networks.ts'
import type { OperatorConfig } from '../../../trading/config.ts'
import { practiceDeployment } from '../../../trading/deployment.ts'
import { createVenue } from '../../../trading/venue.ts'
import { createConnectivity } from '../../state/connectivity.ts'
import type { Connectivity } from '../../state/session.ts'
import { type AccountKind, accountKindStore } from './account-kind.ts'
import { createPracticeConnector } from './practice-connector.ts'
import { getPracticeAccount } from './practice-key.ts'
import { control, ensureSafe, listStarted, SANDBOX_URL } from './sandbox-controls.ts'

/** The sandbox uses real chain ids, so a real wallet's signature would be valid on the real chain. None is ever looked for. */
export function createPracticeConnectivity(operator: OperatorConfig): Connectivity {
  const account = getPracticeAccount()
  const connector = createPracticeConnector(account, (chainId) => connectivity.getVenue(chainId))
  const connectivity: Connectivity = createConnectivity(
    (network) =>
      createVenue(
        practiceDeployment(network, operator, SANDBOX_URL),
        createFundingTransport(network.id, account.address),
      ),
    { connectors: [connector], multiInjectedProviderDiscovery: false, storage: null },
  )
  return { ...connectivity, listStarted }
}

/** Sets up the account before a network's first read, so that no balance is seen empty and no Safe missing. */
function createFundingTransport(chainId: ChainId, address: Address): Transport {
  const rpc = http(`${SANDBOX_URL}/${chainId}/rpc`, { retryCount: 0 })({})
  let funding: Partial<Record<AccountKind, Promise<unknown>>> = {}
  return custom({
    async request(request) {
      funding.ordinary ??= control(chainId, 'fund', { address })
      if (accountKindStore.get() === 'safe') funding.safe ??= ensureSafe(chainId, address)
      try {
        await Promise.all(Object.values(funding))
        return await rpc.request(request)
      } catch (error) {
        // A sandbox that was restarted has forgotten the account. Funding twice does nothing.
        funding = {}
        throw error
      }
    },
  })
}
