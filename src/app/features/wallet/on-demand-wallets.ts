import type { Config, Connector, CreateConnectorFn } from 'wagmi'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import type { OperatorConfig } from '../../../trading/config.ts'
import { message } from '../../../trading/message.ts'
import { TradeError } from '../../../trading/trade-error.ts'

/** A wallet whose code is fetched only once it is wanted. Listed in wagmi's configuration, it would load at once. */
export interface OnDemandWallet {
  /** The id of its wagmi connector. */
  id: string
  name: string
  about: string
  load(): Promise<CreateConnectorFn>
}

const iconUrl = () => new URL('icon.svg', location.href).href

const COINBASE_WALLET: OnDemandWallet = {
  id: 'coinbaseWalletSDK',
  name: 'Coinbase Wallet',
  about: walletDialogText('aboutCoinbase'),
  async load() {
    const { coinbaseWallet } = await import('wagmi/connectors/coinbaseWallet')
    return coinbaseWallet({ appName: 'Plainswap', appLogoUrl: iconUrl() })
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

function walletConnectWallet(projectId: string): OnDemandWallet {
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
        icons: [iconUrl()],
      }
      // Its own dialog needs inline styles, and fetches fonts and wallet lists from other hosts.
      return walletConnect({ projectId, metadata, showQrModal: false, telemetryEnabled: false })
    },
  }
}

export const isFramed = window.parent !== window

export function onDemandWallets({ walletConnectProjectId }: OperatorConfig): OnDemandWallet[] {
  if (isFramed) return [SAFE_APP]
  return walletConnectProjectId ? [COINBASE_WALLET, walletConnectWallet(walletConnectProjectId)] : [COINBASE_WALLET]
}

const connectors = new Map<string, Connector>()

/** The same connector each time: a second one would start a second copy of the wallet's SDK. */
export async function loadConnector(wagmi: Config, wallet: OnDemandWallet): Promise<Connector> {
  const create = await wallet.load().catch((cause) => {
    throw new TradeError(message('walletNotLoaded', { wallet: wallet.name }), { cause })
  })
  const connector = connectors.get(wallet.id) ?? wagmi._internal.connectors.setup(create)
  connectors.set(wallet.id, connector)
  return connector
}
