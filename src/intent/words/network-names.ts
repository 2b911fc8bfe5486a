import type { ChainSlug } from '../../market/networks.ts'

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

export const OTHER_NETWORKS = `abstract, algorand, amoy, apechain, aptos, arbitrum nova, arbitrum sepolia, astar,
  aurora, avalanche fuji, base sepolia, berachain, bitcoin, bitlayer, blast, blast network, bnb testnet, bob network,
  boba, bsc testnet, canto, cardano, celo, chiado, core dao, cosmos, cronos, degen chain, devnet, dogechain, eclipse,
  etherlink, evmos, fantom, flare, flow blockchain, fraxtal, ftm, fuji, goerli, gravity, harmony, heco, hedera,
  hemi network, holesky, hoodi, hypercore, hyperevm, hyperliquid, immutable zkevm, injective network, ink sepolia,
  internet computer, kaia, katana, kava, klaytn, kovan, kucoin chain, lens, lighter, lightning, linea sepolia, lisk,
  manta, mantle, megaeth, merlin, metis, mode, monad, moonbeam, moonriver, morph network, movement, multiversx,
  mumbai, near, okc, op sepolia, opbnb, optimism sepolia, osmosis, plume network, polkadot, polygon amoy,
  polygon mumbai, polygon zkevm, pulsechain, rinkeby, ronin, rootstock, ropsten, scroll, sei, shibarium, sol, solana,
  somnia, soneium, sonic, sophon, stacks, starknet, stellar, story protocol, sui, swellchain, taiko, testnet, tezos,
  thorchain, ton, trc 20, trc20, tron, unichain, vechain, world chain, worldchain, x layer, xlayer, xrpl, zetachain,
  zircuit, zkevm, zksync, zksync era, zksync lite, zora`

export const OTHER_VENUES = `0x, 1inch, aave, aerodrome, airswap, apeswap, balancer, bancor, baseswap, bebop, binance,
  biswap, bitfinex, bitget, bitstamp, bungee, bybit, camelot, cex, coinbase, compound, curve, debridge, defillama,
  dodoex, dydx, enso, gmx, hashflow, honeyswap, jumper, jupiter, kraken, kucoin, kyber, kyber swap, kyberswap, lfj,
  lifi, llamaswap, lynex, matcha, maverick, meteora, mexc, odos, okx, okx dex, openocean, orca, pancake, pancake swap,
  pancakeswap, pangolin, paraswap, pharaoh, pump fun, pumpfun, quickswap, ramses, rango, raydium, relay, revolut,
  robinhood, socket, spookyswap, squid, sushi, sushi swap, sushiswap, swapr, syncswap, trader joe, traderjoe, uni,
  uniswap, uniswap x, uniswapx, velodrome, velora, woofi`
