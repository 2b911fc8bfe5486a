import { custom } from 'viem'
import { type Config, injected } from 'wagmi'
import { getConnection } from 'wagmi/actions'
import { untilAborted } from '../../../trading/abort.ts'
import type { OperatorConfig } from '../../../trading/config.ts'
import { liveDeployment } from '../../../trading/deployment.ts'
import { createVenue } from '../../../trading/venue.ts'
import type { Wallet, WalletRequest } from '../../../trading/wallet/wallet.ts'
import { createConnectivity } from '../../state/connectivity.ts'
import type { Connectivity } from '../../state/session.ts'
import { createSharedUsageStore } from '../../state/shared-usage.ts'

const WALLET_READ_MS = 4_000

export function createLiveConnectivity(operator: OperatorConfig): Connectivity {
  const connectivity: Connectivity = createConnectivity(
    (network) => {
      const request = (read: WalletRequest) =>
        untilAborted(readThroughWallet(connectivity.wagmi, network.id, read), AbortSignal.timeout(WALLET_READ_MS))
      return createVenue(
        liveDeployment(network, operator),
        custom({ request }, { retryCount: 0 }),
        createSharedUsageStore,
      )
    },
    // EIP-6963 wallets announce themselves. This one is for those that only set `window.ethereum`.
    { connectors: [injected()], storage: hasStorage() ? undefined : null },
  )
  return connectivity
}

/** A browser that blocks third-party cookies throws at the mere sight of it in a Safe's frame, and so would wagmi. */
function hasStorage(): boolean {
  try {
    return !!localStorage
  } catch {
    return false
  }
}

/** Any failure here passes the read on to the public endpoints. */
async function readThroughWallet(wagmi: Config, chainId: number, read: WalletRequest): Promise<unknown> {
  const { status, connector } = getConnection(wagmi)
  if (status !== 'connected' || connector.type !== 'injected') throw new Error('No browser wallet is connected.')
  const provider = (await connector.getProvider()) as Pick<Wallet, 'request'>
  const checkNetwork = async () => {
    if ((await connector.getChainId()) !== chainId) throw new Error('The wallet is on another network.')
  }
  await checkNetwork()
  // Rethrown bare, because viem gives up on its fallbacks when an error looks like the user's refusal.
  const answer = await provider.request(read).catch(() => Promise.reject(new Error('The wallet could not read.')))
  await checkNetwork()
  return answer
}
