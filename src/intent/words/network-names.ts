import type { ChainSlug } from '../../market/networks.ts'

export const NETWORK_NAMES: Record<ChainSlug, string> = {
  ethereum: 'ethereum, eth, mainnet, main net, l1, ethereum l1, eth l1',
  arbitrum: 'arbitrum, arb, arbi, arb1, arbitrum one, arb one',
  avalanche: 'avalanche, avax, avalanche c, avax c, c chain',
  base: 'base, basechain, coinbase base',
  bnb: 'bnb, bsc, bnbchain, bnb smart chain, binance smart chain, binance chain, binance network',
  gnosis: 'gnosis, gnosischain, xdai, gno',
  ink: 'ink',
  linea: 'linea',
  optimism: 'optimism, op, optimistic ethereum',
  plasma: 'plasma',
  polygon: 'polygon, matic, pol, poly, polygon pos',
  sepolia: 'sepolia, sepolia testnet, ethereum sepolia, eth sepolia, ethereum sepolia testnet',
}

export const OTHER_NETWORKS = `solana, sol, zksync, zksync era, zkevm, polygon zkevm, arbitrum nova, opbnb, scroll, blast,
  mantle, fantom, ftm, sonic, celo, starknet, tron, sui, aptos, ton, near, cosmos, osmosis, cardano, polkadot, bitcoin,
  unichain, worldchain, world chain, zora, berachain, monad, hyperliquid, hyperevm, sei, cronos, moonbeam, metis, mode,
  manta, taiko, ronin, abstract, apechain, pulsechain, harmony, aurora, kava, lens, katana, soneium, megaeth, hedera,
  stellar, testnet, devnet, goerli, holesky, hoodi, mumbai, amoy, fuji, base sepolia, arbitrum sepolia, op sepolia,
  optimism sepolia, linea sepolia, fraxtal, boba, lisk, rootstock, swellchain, xlayer, x layer, immutable zkevm, kaia,
  flare, algorand, tezos, xrpl, hemi network, plume network`

export const OTHER_VENUES = `uniswap, uni, sushiswap, sushi, pancakeswap, pancake, curve, balancer, 1inch, 0x, matcha,
  paraswap, velora, kyberswap, kyber, odos, aerodrome, velodrome, camelot, quickswap, trader joe, jupiter, raydium, orca,
  lifi, jumper, openocean, bebop, enso, aave, compound, gmx, dydx, binance, coinbase, kraken, okx, bybit`
