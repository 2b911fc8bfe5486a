export type ChainId = 1 | 10 | 56 | 100 | 137 | 8453 | 9745 | 42161 | 43114 | 57073 | 59144 | 11155111

export const CHAIN_SLUGS = [
  'ethereum',
  'arbitrum',
  'avalanche',
  'base',
  'bnb',
  'gnosis',
  'ink',
  'linea',
  'optimism',
  'plasma',
  'polygon',
  'sepolia',
] as const

export type ChainSlug = (typeof CHAIN_SLUGS)[number]

export interface Network {
  id: ChainId
  slug: ChainSlug
  name: string
  /** Its path at CoW's hosted orderbook and its prefix at CoW Explorer. Absent where CoW hosts none. */
  cow?: { apiPath: string; explorerPrefix: string }
  /** Keyless public endpoints, in order of preference. */
  rpcUrls: readonly [string, ...string[]]
  /** Its name at the price feed. Absent where tokens have no price. */
  priceFeedSlug?: string
  blockExplorer: string
  /** Native coin that Max leaves in the wallet to pay for transactions. */
  gasReserve: string
}

const BY_SLUG: { [Slug in ChainSlug]: Network & { slug: Slug } } = {
  ethereum: {
    id: 1,
    slug: 'ethereum',
    name: 'Ethereum',
    cow: { apiPath: 'mainnet', explorerPrefix: '' },
    rpcUrls: ['https://ethereum-rpc.publicnode.com', 'https://ethereum.reth.rs/rpc'],
    priceFeedSlug: 'ethereum',
    blockExplorer: 'https://etherscan.io',
    gasReserve: '0.005',
  },
  arbitrum: {
    id: 42161,
    slug: 'arbitrum',
    name: 'Arbitrum',
    cow: { apiPath: 'arbitrum_one', explorerPrefix: '/arb1' },
    rpcUrls: ['https://arb1.arbitrum.io/rpc', 'https://arbitrum-one-rpc.publicnode.com'],
    priceFeedSlug: 'arbitrum',
    blockExplorer: 'https://arbiscan.io',
    gasReserve: '0.0003',
  },
  avalanche: {
    id: 43114,
    slug: 'avalanche',
    name: 'Avalanche',
    cow: { apiPath: 'avalanche', explorerPrefix: '/avax' },
    rpcUrls: ['https://api.avax.network/ext/bc/C/rpc', 'https://avalanche-c-chain-rpc.publicnode.com'],
    priceFeedSlug: 'avax',
    blockExplorer: 'https://snowtrace.io',
    gasReserve: '0.02',
  },
  base: {
    id: 8453,
    slug: 'base',
    name: 'Base',
    cow: { apiPath: 'base', explorerPrefix: '/base' },
    rpcUrls: ['https://mainnet.base.org', 'https://base-rpc.publicnode.com'],
    priceFeedSlug: 'base',
    blockExplorer: 'https://basescan.org',
    gasReserve: '0.0003',
  },
  bnb: {
    id: 56,
    slug: 'bnb',
    name: 'BNB Chain',
    cow: { apiPath: 'bnb', explorerPrefix: '/bnb' },
    rpcUrls: ['https://bsc-rpc.publicnode.com', 'https://bsc-dataseed1.bnbchain.org'],
    priceFeedSlug: 'bsc',
    blockExplorer: 'https://bscscan.com',
    gasReserve: '0.002',
  },
  gnosis: {
    id: 100,
    slug: 'gnosis',
    name: 'Gnosis',
    cow: { apiPath: 'xdai', explorerPrefix: '/gc' },
    rpcUrls: ['https://rpc.gnosischain.com', 'https://gnosis-rpc.publicnode.com'],
    priceFeedSlug: 'xdai',
    blockExplorer: 'https://gnosisscan.io',
    gasReserve: '0.05',
  },
  ink: {
    id: 57073,
    slug: 'ink',
    name: 'Ink',
    cow: { apiPath: 'ink', explorerPrefix: '/ink' },
    rpcUrls: ['https://rpc-gel.inkonchain.com', 'https://rpc-qnd.inkonchain.com', 'https://rpc-ten.inkonchain.com'],
    priceFeedSlug: 'ink',
    blockExplorer: 'https://explorer.inkonchain.com',
    gasReserve: '0.0003',
  },
  linea: {
    id: 59144,
    slug: 'linea',
    name: 'Linea',
    cow: { apiPath: 'linea', explorerPrefix: '/linea' },
    rpcUrls: ['https://rpc.linea.build', 'https://linea-rpc.publicnode.com'],
    priceFeedSlug: 'linea',
    blockExplorer: 'https://lineascan.build',
    gasReserve: '0.0005',
  },
  optimism: {
    id: 10,
    slug: 'optimism',
    name: 'Optimism',
    rpcUrls: ['https://mainnet.optimism.io', 'https://optimism-rpc.publicnode.com'],
    priceFeedSlug: 'optimism',
    blockExplorer: 'https://optimistic.etherscan.io',
    gasReserve: '0.0003',
  },
  plasma: {
    id: 9745,
    slug: 'plasma',
    name: 'Plasma',
    cow: { apiPath: 'plasma', explorerPrefix: '/plasma' },
    rpcUrls: ['https://rpc.plasma.to'],
    priceFeedSlug: 'plasma',
    blockExplorer: 'https://plasmascan.to',
    gasReserve: '0.05',
  },
  polygon: {
    id: 137,
    slug: 'polygon',
    name: 'Polygon',
    cow: { apiPath: 'polygon', explorerPrefix: '/pol' },
    rpcUrls: ['https://polygon.drpc.org', 'https://polygon-bor-rpc.publicnode.com'],
    priceFeedSlug: 'polygon',
    blockExplorer: 'https://polygonscan.com',
    gasReserve: '0.5',
  },
  sepolia: {
    id: 11155111,
    slug: 'sepolia',
    name: 'Sepolia',
    cow: { apiPath: 'sepolia', explorerPrefix: '/sepolia' },
    rpcUrls: ['https://ethereum-sepolia-rpc.publicnode.com', 'https://11155111.rpc.thirdweb.com'],
    blockExplorer: 'https://sepolia.etherscan.io',
    gasReserve: '0.01',
  },
}

export const NETWORKS: readonly Network[] = CHAIN_SLUGS.map((slug) => BY_SLUG[slug])

export function networkBySlug(slug: ChainSlug): Network {
  return BY_SLUG[slug]
}

export function networkById(id: ChainId): Network
export function networkById(id: number | undefined): Network | undefined
export function networkById(id: number | undefined): Network | undefined {
  return NETWORKS.find((network) => network.id === id)
}
