import type { ChainSlug } from '../market/networks.ts'

export const NETWORK_NAMES: Record<ChainSlug, string> = {
  ethereum: 'ethereum, eth, mainnet, main net, l1, ethereum l1, eth l1',
  arbitrum: 'arbitrum, arb, arbi, arb1, arbitrum one, arb one',
  avalanche: 'avalanche, avax, avalanche c, avax c, c chain',
  base: 'base, basechain, coinbase base',
  bnb: 'bnb, bsc, bnbchain, bnb smart chain, binance smart chain, binance chain, binance network, bep20, bep 20',
  gnosis: 'gnosis, gnosischain, xdai, gno',
  ink: 'ink',
  linea: 'linea',
  optimism: 'optimism, op, optimistic ethereum',
  plasma: 'plasma',
  polygon: 'polygon, matic, pol, poly, polygon pos',
  sepolia: 'sepolia, sepolia testnet, ethereum sepolia, eth sepolia, ethereum sepolia testnet',
}

export const OTHER_NETWORKS = `abstract, algorand, amoy, apechain, aptos, arbitrum nova, arbitrum sepolia, aurora,
  avalanche fuji, base sepolia, berachain, bitcoin, blast, bnb testnet, boba, bsc testnet, cardano, celo, cosmos,
  cronos, degen chain, devnet, fantom, flare, fraxtal, ftm, fuji, goerli, harmony, hedera, hemi network, holesky,
  hoodi, hyperevm, hyperliquid, immutable zkevm, ink sepolia, kaia, katana, kava, lens, linea sepolia, lisk, manta,
  mantle, megaeth, metis, mode, monad, moonbeam, mumbai, near, op sepolia, opbnb, optimism sepolia, osmosis,
  plume network, polkadot, polygon zkevm, pulsechain, ronin, rootstock, scroll, sei, sol, solana, soneium, sonic,
  starknet, stellar, sui, swellchain, taiko, testnet, tezos, ton, trc 20, trc20, tron, unichain, vechain, world chain,
  worldchain, x layer, xlayer, xrpl, zetachain, zkevm, zksync, zksync era, zora`

export const OTHER_VENUES = `0x, 1inch, aave, aerodrome, balancer, bancor, bebop, binance, bungee, bybit, camelot,
  cex, coinbase, compound, curve, debridge, defillama, dydx, enso, gmx, jumper, jupiter, kraken, kucoin, kyber,
  kyberswap, lfj, lifi, matcha, odos, okx, openocean, orca, pancake, pancake swap, pancakeswap, paraswap, pump fun,
  quickswap, raydium, revolut, robinhood, sushi, sushi swap, sushiswap, trader joe, traderjoe, uni, uniswap, uniswapx,
  velodrome, velora`
