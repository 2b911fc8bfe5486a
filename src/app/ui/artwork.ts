import type { ChainSlug } from '../../market/networks.ts'

export type Artwork = () => Promise<{ default: string }>

/** Each drawing is fetched when it is first shown. */
export const NETWORK_ARTWORK: Partial<Record<ChainSlug, Artwork>> = {
  ethereum: () => import('@web3icons/core/svgs/networks/background/ethereum.svg.js'),
  arbitrum: () => import('@web3icons/core/svgs/networks/background/arbitrum-one.svg.js'),
  avalanche: () => import('@web3icons/core/svgs/networks/background/avalanche.svg.js'),
  base: () => import('@web3icons/core/svgs/networks/background/base.svg.js'),
  bnb: () => import('@web3icons/core/svgs/networks/background/binance-smart-chain.svg.js'),
  gnosis: () => import('@web3icons/core/svgs/networks/background/gnosis.svg.js'),
  ink: () => import('@web3icons/core/svgs/networks/background/ink.svg.js'),
  linea: () => import('@web3icons/core/svgs/networks/background/linea.svg.js'),
  optimism: () => import('@web3icons/core/svgs/networks/background/optimism.svg.js'),
  plasma: () => import('@web3icons/core/svgs/networks/background/plasma.svg.js'),
  polygon: () => import('@web3icons/core/svgs/networks/background/polygon.svg.js'),
}

const TOKEN_ARTWORK: Record<string, Artwork | undefined> = {
  AAVE: () => import('@web3icons/core/svgs/tokens/background/AAVE.svg.js'),
  ARB: () => import('@web3icons/core/svgs/tokens/background/ARB.svg.js'),
  AVAX: () => import('@web3icons/core/svgs/tokens/background/AVAX.svg.js'),
  BNB: () => import('@web3icons/core/svgs/tokens/background/BNB.svg.js'),
  BTC: () => import('@web3icons/core/svgs/tokens/background/BTC.svg.js'),
  CAKE: () => import('@web3icons/core/svgs/tokens/background/CAKE.svg.js'),
  CBETH: () => import('@web3icons/core/svgs/tokens/background/CBETH.svg.js'),
  COW: () => import('@web3icons/core/svgs/tokens/background/COW.svg.js'),
  DAI: () => import('@web3icons/core/svgs/tokens/background/DAI.svg.js'),
  ETH: () => import('@web3icons/core/svgs/tokens/background/ETH.svg.js'),
  EURC: () => import('@web3icons/core/svgs/tokens/background/EURC.svg.js'),
  EURE: () => import('@web3icons/core/svgs/tokens/background/EURE.svg.js'),
  FDUSD: () => import('@web3icons/core/svgs/tokens/background/FDUSD.svg.js'),
  GHO: () => import('@web3icons/core/svgs/tokens/background/GHO.svg.js'),
  GMX: () => import('@web3icons/core/svgs/tokens/background/GMX.svg.js'),
  GNO: () => import('@web3icons/core/svgs/tokens/background/GNO.svg.js'),
  LINK: () => import('@web3icons/core/svgs/tokens/background/LINK.svg.js'),
  MUSD: () => import('@web3icons/core/svgs/tokens/background/MUSD.svg.js'),
  OP: () => import('@web3icons/core/svgs/tokens/background/OP.svg.js'),
  POL: () => import('@web3icons/core/svgs/tokens/background/POL.svg.js'),
  UNI: () => import('@web3icons/core/svgs/tokens/background/UNI.svg.js'),
  USDC: () => import('@web3icons/core/svgs/tokens/background/USDC.svg.js'),
  USDE: () => import('@web3icons/core/svgs/tokens/background/USDE.svg.js'),
  USDT: () => import('@web3icons/core/svgs/tokens/background/USDT.svg.js'),
  WBTC: () => import('@web3icons/core/svgs/tokens/background/WBTC.svg.js'),
  XAUT: () => import('@web3icons/core/svgs/tokens/background/XAUT.svg.js'),
  LDO: () => import('@web3icons/core/svgs/tokens/background/LDO.svg.js'),
  LINEA: NETWORK_ARTWORK.linea,
  XPL: NETWORK_ARTWORK.plasma,
}

/** Wrapped, bridged and staked tokens borrow the drawing of what they stand for. */
const BORROWED: Record<string, string> = {
  BTCB: 'BTC',
  BUSD: 'BNB',
  CBBTC: 'BTC',
  KBTC: 'BTC',
  SAVAX: 'AVAX',
  SDAI: 'DAI',
  SUSDE: 'USDE',
  USDBC: 'USDC',
  USDT0: 'USDT',
  WAVAX: 'AVAX',
  WBNB: 'BNB',
  WEETH: 'ETH',
  WETH: 'ETH',
  WPOL: 'POL',
  WSTETH: 'LDO',
  WXDAI: 'DAI',
  WXPL: 'XPL',
  XAUT0: 'XAUT',
  XDAI: 'DAI',
}

/** `symbol` is upper-case. */
export function tokenArtwork(symbol: string): Artwork | undefined {
  const stem = symbol.replace(/\..*/, '')
  return TOKEN_ARTWORK[BORROWED[stem] ?? stem]
}
