import { NETWORKS } from '../market/networks.ts'
import type { OperatorConfig } from '../trading/config.ts'
import { liveDeployment } from '../trading/deployment.ts'

const COMMON_HEADERS = { 'x-content-type-options': 'nosniff', 'referrer-policy': 'no-referrer' }

/** Coinbase's batch status, and the relay to its phone app. Its pop-up needs no entry. */
const COINBASE_ORIGINS = ['https://rpc.wallet.coinbase.com', 'https://www.walletlink.org', 'wss://www.walletlink.org']
/** The three style sheets that Coinbase's SDK writes into the page. */
const COINBASE_STYLES = [
  "'sha256-4CSX0cSvsqdXksjA6mWUlZWOxhEmilc7TqCXOuzQjd8='",
  "'sha256-thB/1uQ6hZv+vTQDSxOw21131dHhE475xakO9wp4pxo='",
  "'sha256-iBi3gvWToeXcPvoJh2Qe00AVDlN+f08gX0MtDVLz5qI='",
]

const WALLETCONNECT_RELAY = 'wss://relay.walletconnect.org'

const SAFE_WALLET = 'https://app.safe.global'
/** A hook dApp is wherever the person says. `https:` also covers the frame in which WalletConnect verifies the page. */
const HOOK_DAPP_SOURCES = ['https:', 'http://localhost:*', 'http://127.0.0.1:*']

/** For every answer that is not a file of the page. */
export const API_HEADERS = { ...COMMON_HEADERS, 'cache-control': 'no-store', 'x-frame-options': 'DENY' }

/** For hook-manifest.html. The rest of its policy is in the file, where a static host keeps it too. */
export const MANIFEST_READER_HEADERS = {
  ...COMMON_HEADERS,
  'content-security-policy': `sandbox allow-scripts; frame-ancestors 'self' ${SAFE_WALLET}`,
}

export function pageHeaders(operator: OperatorConfig): Record<string, string> {
  return { ...COMMON_HEADERS, 'content-security-policy': contentSecurityPolicy(operator) }
}

function contentSecurityPolicy(operator: OperatorConfig): string {
  const hasWalletConnect = !!operator.walletConnectProjectId
  const directives = {
    'default-src': ["'none'"],
    'script-src': ["'self'"],
    'style-src': ["'self'", ...COINBASE_STYLES],
    'manifest-src': ["'self'"],
    // EIP-6963 wallets announce their icons as data URLs.
    'img-src': ["'self'", 'data:'],
    'connect-src': [
      "'self'",
      ...liveOrigins(operator),
      ...COINBASE_ORIGINS,
      ...(hasWalletConnect ? [WALLETCONNECT_RELAY] : []),
    ],
    'frame-src': ["'self'", ...HOOK_DAPP_SOURCES],
    'base-uri': ["'none'"],
    'form-action': ["'none'"],
    'frame-ancestors': [SAFE_WALLET],
  }
  return Object.entries(directives)
    .map(([name, sources]) => `${name} ${sources.join(' ')}`)
    .join('; ')
}

/** A Practice server needs them too: the page can switch to Live. */
function liveOrigins(operator: OperatorConfig): Set<string> {
  const urls = NETWORKS.flatMap((network) => {
    const { orderbookUrl, rpcUrls, tokenListUrls, priceFeedUrl } = liveDeployment(network, operator)
    return [orderbookUrl ?? [], rpcUrls, tokenListUrls, priceFeedUrl ?? []].flat()
  })
  return new Set(urls.map((url) => new URL(url).origin).sort())
}
