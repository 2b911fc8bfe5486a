import arbitrumOneNetwork from 'logo:networks/arbitrum-one'
import avalancheNetwork from 'logo:networks/avalanche'
import baseNetwork from 'logo:networks/base'
import binanceSmartChainNetwork from 'logo:networks/binance-smart-chain'
import ethereumNetwork from 'logo:networks/ethereum'
import gnosisNetwork from 'logo:networks/gnosis'
import inkNetwork from 'logo:networks/ink'
import lineaNetwork from 'logo:networks/linea'
import optimismNetwork from 'logo:networks/optimism'
import plasmaNetwork from 'logo:networks/plasma'
import polygonNetwork from 'logo:networks/polygon'
import aave from 'logo:tokens/AAVE'
import arb from 'logo:tokens/ARB'
import avax from 'logo:tokens/AVAX'
import bnb from 'logo:tokens/BNB'
import btc from 'logo:tokens/BTC'
import cake from 'logo:tokens/CAKE'
import cbeth from 'logo:tokens/CBETH'
import cow from 'logo:tokens/COW'
import dai from 'logo:tokens/DAI'
import eth from 'logo:tokens/ETH'
import eurc from 'logo:tokens/EURC'
import eure from 'logo:tokens/EURE'
import fdusd from 'logo:tokens/FDUSD'
import gho from 'logo:tokens/GHO'
import gmx from 'logo:tokens/GMX'
import gno from 'logo:tokens/GNO'
import ldo from 'logo:tokens/LDO'
import link from 'logo:tokens/LINK'
import musd from 'logo:tokens/MUSD'
import op from 'logo:tokens/OP'
import pol from 'logo:tokens/POL'
import uni from 'logo:tokens/UNI'
import usdc from 'logo:tokens/USDC'
import usde from 'logo:tokens/USDE'
import usdt from 'logo:tokens/USDT'
import wbtc from 'logo:tokens/WBTC'
import xaut from 'logo:tokens/XAUT'
import type { ChainSlug } from '../../market/networks.ts'

/** The URL of each drawing. */
export const NETWORK_ARTWORK: Partial<Record<ChainSlug, string>> = {
  ethereum: ethereumNetwork,
  arbitrum: arbitrumOneNetwork,
  avalanche: avalancheNetwork,
  base: baseNetwork,
  bnb: binanceSmartChainNetwork,
  gnosis: gnosisNetwork,
  ink: inkNetwork,
  linea: lineaNetwork,
  optimism: optimismNetwork,
  plasma: plasmaNetwork,
  polygon: polygonNetwork,
}

const TOKEN_ARTWORK: Record<string, string | undefined> = {
  AAVE: aave,
  ARB: arb,
  AVAX: avax,
  BNB: bnb,
  BTC: btc,
  CAKE: cake,
  CBETH: cbeth,
  COW: cow,
  DAI: dai,
  ETH: eth,
  EURC: eurc,
  EURE: eure,
  FDUSD: fdusd,
  GHO: gho,
  GMX: gmx,
  GNO: gno,
  LINK: link,
  MUSD: musd,
  OP: op,
  POL: pol,
  UNI: uni,
  USDC: usdc,
  USDE: usde,
  USDT: usdt,
  WBTC: wbtc,
  XAUT: xaut,
  LDO: ldo,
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
export function getTokenArtwork(symbol: string): string | undefined {
  const stem = symbol.replace(/\..*/, '')
  return TOKEN_ARTWORK[BORROWED[stem] ?? stem]
}
