import type { Connector, CreateConnectorFn } from 'wagmi'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import type { OperatorConfig } from '../../../trading/config.ts'
import { message } from '../../../trading/message.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import { createStore } from '../../state/store.ts'

/** A wallet whose code is fetched only once it is wanted. Listed in wagmi's configuration, it would load at once. */
export interface OnDemandWallet {
  /** The id of its wagmi connector. */
  id: string
  name: string
  about: string
  load(): Promise<CreateConnectorFn>
}

const getIconUrl = () => new URL('icon.svg', location.href).href

const COINBASE_WALLET: OnDemandWallet = {
  id: 'coinbaseWalletSDK',
  name: 'Coinbase Wallet',
  about: walletDialogText('aboutCoinbase'),
  async load() {
    const { coinbaseWallet } = await import('wagmi/connectors/coinbaseWallet')
    return coinbaseWallet({ appName: 'Plainswap', appLogoUrl: getIconUrl() })
  },
}

export const SAFE_APP: OnDemandWallet = {
  id: 'safe',
  name: 'Safe',
  about: walletDialogText('aboutSafe'),
  async load() {
    const { safe } = await import('wagmi/connectors/safe')
    // The default wait for the Safe's answer is 10 ms, which a busy tab misses.
    return safe({ allowedDomains: [/^https:\/\/app\.safe\.global$/], unstable_getInfoTimeout: 10_000 })
  },
}

function createWalletConnect(projectId: string): OnDemandWallet {
  return {
    id: 'walletConnect',
    name: 'WalletConnect',
    about: walletDialogText('aboutWalletConnect'),
    async load() {
      const { walletConnect } = await import('wagmi/connectors/walletConnect')
      const metadata = {
        name: 'Plainswap',
        description: walletDialogText('siteDescription'),
        url: location.origin,
        icons: [getIconUrl()],
      }
      // Its own dialog needs inline styles, and fetches fonts and wallet lists from other hosts.
      return walletConnect({ projectId, metadata, showQrModal: false, telemetryEnabled: false })
    },
  }
}

export const isFramed = window.parent !== window

export function getOnDemandWallets({ walletConnectProjectId }: OperatorConfig): OnDemandWallet[] {
  if (isFramed) return [SAFE_APP]
  return walletConnectProjectId ? [COINBASE_WALLET, createWalletConnect(walletConnectProjectId)] : [COINBASE_WALLET]
}

/** What WalletConnect offers for a phone to scan. */
export const pairingUri = createStore<string | undefined>(undefined)

const connectors = new Map<string, Connector>()

/**
 * Hands the wallet to wagmi's `connect` or `reconnect`. They make a new connector of each function that they are given,
 * and a second one would start a second copy of the wallet's SDK, so the first is kept.
 */
export async function withConnector<Result>(
  wallet: OnDemandWallet,
  action: (connector: Connector | CreateConnectorFn) => Promise<Result>,
): Promise<Result> {
  const create = await wallet.load().catch((cause) => {
    throw new TradeError(message('walletNotLoaded', { wallet: wallet.name }), { cause })
  })
  const createAndKeep: CreateConnectorFn = (config) => {
    const { emitter } = config
    emitter.on('message', ({ type, data }) => type === 'display_uri' && pairingUri.set(String(data)))
    const connector = create(config)
    connectors.set(wallet.id, { ...connector, emitter, uid: emitter.uid })
    return connector
  }
  return action(connectors.get(wallet.id) ?? createAndKeep)
}
