import { COW_CONTRACTS, type Contracts } from '../market/contracts.ts'
import type { Network } from '../market/networks.ts'
import type { OperatorConfig } from './config.ts'

const DEFAULT_APP_CODE = 'Plainswap'
const DEFAULT_PRICE_FEED_URL = 'https://coins.llama.fi'
const DEFAULT_BRIDGE_URL = 'https://1click.chaindefuser.com'
/** No configuration changes it: whoever holds the key chooses where an order's proceeds go. */
const NEAR_INTENTS_KEY = 'reYaWhvwu8Jzo3WUM3zhn6VrhuMEF4eADL17qtRVifc'
const SANDBOX_BRIDGE_KEY = '7Ds6rmaCKAGWsFKgftXJzvD1XwRtpx8aPpUbMYJJJdER'

/** Where, and on what terms, one network is traded. Live and Practice differ in this value alone. */
export interface Deployment {
  network: Network
  rpcUrls: readonly string[]
  /** Absent where nobody hosts an orderbook. */
  orderbookUrl?: string
  /** Whether requests to the orderbook keep to CoW's rate limits. */
  isRateLimited: boolean
  /** How long a price is used before it is asked for again. */
  priceFreshMs: number
  /** A public page for an order is this, then `/orders/<uid>`. */
  explorerUrl?: string
  blockExplorerUrl?: string
  contracts: Contracts
  tokenListUrls: readonly string[]
  /** A second source of dollar prices, in DefiLlama's shape. Absent where it is off or has none for the network. */
  priceFeedUrl?: string
  /** The provider of swaps across networks. Absent where they are off. */
  bridgeUrl?: string
  /** The Ed25519 key, in base58, that its quotes must be signed with. */
  bridgeKey: string
  appCode: string
  partnerFee?: OperatorConfig['partnerFee']
  feeNotice?: string
}

export function liveDeployment(network: Network, operator: OperatorConfig): Deployment {
  const own = operator.networks?.[network.slug]
  const { cow } = network
  return {
    network,
    rpcUrls: own?.rpcUrls ?? network.rpcUrls,
    orderbookUrl: own?.orderbookUrl?.replace(/\/+$/, '') ?? (cow && `https://api.cow.fi/${cow.apiPath}`),
    isRateLimited: true,
    priceFreshMs: 3 * 60_000,
    explorerUrl: own?.explorerUrl?.replace(/\/+$/, '') ?? (cow && `https://explorer.cow.fi${cow.explorerPrefix}`),
    blockExplorerUrl: network.blockExplorer,
    contracts: own?.contracts ?? COW_CONTRACTS,
    tokenListUrls: operator.tokenLists ?? cowTokenLists(network),
    priceFeedUrl: priceFeedUrl(network, operator),
    bridgeUrl:
      operator.bridgeUrl === false ? undefined : (operator.bridgeUrl ?? DEFAULT_BRIDGE_URL).replace(/\/+$/, ''),
    bridgeKey: NEAR_INTENTS_KEY,
    appCode: operator.appCode ?? DEFAULT_APP_CODE,
    partnerFee: operator.partnerFee,
    feeNotice: own?.feeNotice,
  }
}

/** `sandboxUrl` is the absolute URL of `/sandbox`, with no trailing slash. */
export function practiceDeployment(network: Network, operator: OperatorConfig, sandboxUrl: string): Deployment {
  const root = `${sandboxUrl}/${network.id}`
  return {
    network,
    rpcUrls: [`${root}/rpc`],
    orderbookUrl: root,
    isRateLimited: false,
    priceFreshMs: 5_000,
    explorerUrl: `${root}/api/v1`,
    contracts: COW_CONTRACTS,
    tokenListUrls: [],
    priceFeedUrl: priceFeedUrl(network, operator) && root,
    bridgeUrl: operator.bridgeUrl === false ? undefined : `${sandboxUrl}/bridge`,
    bridgeKey: SANDBOX_BRIDGE_KEY,
    appCode: operator.appCode ?? DEFAULT_APP_CODE,
    partnerFee: operator.partnerFee,
  }
}

function priceFeedUrl({ priceFeedSlug }: Network, operator: OperatorConfig): string | undefined {
  // The default feed's terms are non-commercial, so a site that takes a fee must name its feed itself.
  const url = operator.priceFeedUrl ?? (!operator.partnerFee && DEFAULT_PRICE_FEED_URL)
  return url && priceFeedSlug ? url.replace(/\/+$/, '') : undefined
}

function cowTokenLists({ id, slug, cow }: Network): string[] {
  if (!cow) return []
  if (slug === 'sepolia') return ['https://files.cow.fi/token-lists/CowSwapSepolia.json']
  return ['https://files.cow.fi/tokens/CowSwap.json', `https://files.cow.fi/token-lists/CoinGecko.${id}.json`]
}
