import { parseGwei } from 'viem'
import type { ChainId } from '../../market/networks.ts'
import { parseRatio, type Ratio } from '../../market/ratio.ts'

/** Made-up dollar prices, by symbol. */
const PRICES: [symbol: RegExp, usd: string][] = [
  [/^(W?ETH|WETH\.e)$/, '3000'],
  [/BTC/, '100000'],
  [/^wstETH$/, '3600'],
  [/^cbETH$/, '3300'],
  [/^weETH$/, '3200'],
  [/^XAUt0$/, '4000'],
  [/^W?BNB$/, '600'],
  [/^AAVE$/, '200'],
  [/^GNO$/, '125'],
  [/^sAVAX$/, '30'],
  [/^W?AVAX$/, '25'],
  [/^(LINK|GMX)$/, '15'],
  [/^UNI$/, '8'],
  [/^CAKE$/, '2.5'],
  [/^(sDAI|sUSDe)$/, '1.2'],
  [/^EUR/, '1.15'],
  [/^(AERO|OP)$/, '0.8'],
  [/^(ARB|COW)$/, '0.4'],
  [/^W?(POL|XPL)$/, '0.25'],
  [/^LINEA$/, '0.02'],
  [/USD|DAI|GHO/, '1'],
]

export function getOpeningPrice(symbol: string): Ratio {
  const usd = PRICES.find(([pattern]) => pattern.test(symbol))?.[1]
  if (!usd) throw new Error(`The sandbox has no opening price for ${symbol}.`)
  return parseRatio(usd)
}

export function openingDepth(symbol: string): Ratio {
  return parseRatio(/ETH|BTC|USD|DAI|BNB/.test(symbol) ? '50000000' : '5000000')
}

const GAS_PRICE_GWEI: Partial<Record<ChainId, string>> = {
  1: '1',
  56: '0.2',
  100: '10',
  137: '200',
  9745: '100',
  43114: '4',
  11155111: '0.1',
}

/** Chosen so that a swap costs 45 cents on Ethereum and a few cents at most elsewhere. */
export function getGasPrice(chainId: ChainId): bigint {
  return parseGwei(GAS_PRICE_GWEI[chainId] ?? '0.04')
}
