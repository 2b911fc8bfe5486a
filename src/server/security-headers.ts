import type { MiddlewareHandler } from 'hono'
import { secureHeaders } from 'hono/secure-headers'
import { NETWORKS } from '../market/networks.ts'
import type { OperatorConfig } from '../trading/config.ts'
import { liveDeployment } from '../trading/deployment.ts'

/**
 * Leaves `nosniff` and `no-referrer` of Hono's defaults. The rest would cut off a wallet's pop-up, keep Safe{Wallet}
 * from framing the page, or decide on HSTS for the operator.
 */
const COMMON = {
  crossOriginOpenerPolicy: false,
  crossOriginResourcePolicy: false,
  originAgentCluster: false,
  strictTransportSecurity: false,
  xDnsPrefetchControl: false,
  xDownloadOptions: false,
  xFrameOptions: false,
  xPermittedCrossDomainPolicies: false,
  xXssProtection: false,
}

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

const denyFraming = secureHeaders({ ...COMMON, xFrameOptions: 'DENY' })

/** For every answer that is not a file of the page. */
export const apiHeaders: MiddlewareHandler = async (c, next) => {
  await denyFraming(c, next)
  c.res.headers.set('cache-control', 'no-store')
}

/** For hook-manifest.html. The rest of its policy is in the file, where a static host keeps it too. */
export const manifestReaderHeaders = secureHeaders({
  ...COMMON,
  contentSecurityPolicy: { sandbox: ['allow-scripts'], frameAncestors: ["'self'", SAFE_WALLET] },
})

export function createPageHeaders(operator: OperatorConfig): MiddlewareHandler {
  return secureHeaders({
    ...COMMON,
    contentSecurityPolicy: {
      defaultSrc: ["'none'"],
      scriptSrc: ["'self'"],
      styleSrc: ["'self'", ...COINBASE_STYLES],
      manifestSrc: ["'self'"],
      // EIP-6963 wallets announce their icons as data URLs.
      imgSrc: ["'self'", 'data:'],
      connectSrc: [
        "'self'",
        ...getLiveOrigins(operator),
        ...COINBASE_ORIGINS,
        ...(operator.walletConnectProjectId ? [WALLETCONNECT_RELAY] : []),
      ],
      frameSrc: ["'self'", ...HOOK_DAPP_SOURCES],
      baseUri: ["'none'"],
      formAction: ["'none'"],
      frameAncestors: [SAFE_WALLET],
    },
  })
}

/** A Practice server needs them too: the page can switch to Live. */
function getLiveOrigins(operator: OperatorConfig): Set<string> {
  const urls = NETWORKS.flatMap((network) => {
    const { orderbookUrl, rpcUrls, tokenListUrls, priceFeedUrl, bridgeUrl } = liveDeployment(network, operator)
    return [orderbookUrl ?? [], rpcUrls, tokenListUrls, priceFeedUrl ?? [], bridgeUrl ?? []].flat()
  })
  return new Set(urls.map((url) => new URL(url).origin).sort())
}
