const USDC = '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913'
const FRIEND = '0x2222222222222222222222222222222222222222'

/** The capture adds the links that the API gave for its sentences. */
export const LINKS = [
  '/',
  '/#/8453/swap/USDC/ETH?sellAmount=100',
  '/#/1/limit/WETH/USDC?sellAmount=2&limitPrice=4000&expirySeconds=86400&fillOrKill=true',
  '/#/1/limit/USDC/WETH?buyAmount=2&limitPrice=2000&limitPriceOf=buy&limitPriceUnit=usd',
  '/#/limit?limitPriceOf=buy&limitPriceUnit=usd&orderKind=buy&amountUnit=usd',
  '/#/advanced/_/ETH?buyUsd=70&parts=7&intervalSeconds=86400',
  '/#/8453/twap/USDC/ETH?sellUsd=500&parts=5&durationSeconds=18000&protectionBps=300&startsAt=1900000000',
  `/#/8453/swap/ETH/${USDC}?sellPercent=50&slippageBps=30&recipient=${FRIEND}`,
  '/#/swap?recipient=Alice.eth',
  `/#/8453/swap?order=0x${'ab'.repeat(56)}`,

  // As CoW Swap and Ophis write them.
  '/#/1/swap/weth/_?sellAmount=1.500&utm_source=x',
  `/#/8453/swap/_/${USDC.toLowerCase()}?buyAmount=5`,
  '/#/swap?sellAmount=1&buyAmount=2&orderKind=buy',
  '/#/swap?sellAmount=&buyAmount=2',
  `/#/100/swap/WXDAI/COW?recipientAddress=${FRIEND}`,
  '/#/swap/USD₮0?chain=gnosis_chain',
  '/#/swap/ETH/USDC?chain=mainnet',
  '/?chain=arbitrum_one#/advanced-orders',
  '/#/100/limit-orders?chain=mainnet&targetChainId=100',
  '/#/1/limit/WETH/USDC?sellAmount=3&buyAmount=10',
  '/#/1/limit/WETH/USDC?sellAmount=10&buyAmount=3&orderKind=buy',
  ...[10, 56, 137, 9745, 42161, 43114, 57073, 59144, 11155111].map((chainId) => `/#/${chainId}/swap`),
  '/#/?intent=swap%20100%20USDC%20for%20ETH',
  '/?intent=buy+ETH',
  '/?intent=before#/8453/swap?intent=after',

  // Each has a part that cannot be honoured.
  '/#/324/swap/ETH/USDC?sellAmount=1',
  '/#/swap/ETH/USDC?chain=solana',
  '/#/8453/yield/ETH/USDC',
  '/#/swap/hooks/ETH',
  '/#/swap/ETH/USDC/more',
  '/#/8453/swap/ETH/USDC?targetChainId=1',
  '/#/swap/0xA0b86991',
  '/#/swap?sellAmount=0',
  '/#/swap?sellAmount=1,000',
  '/#/swap?sellAmount=1&sellAmount=2',
  '/#/swap?sellAmount=1&sellUsd=2',
  '/#/swap?sellPercent=101',
  '/#/swap?recipient=0x1234',
  '/#/swap?slippageBps=-1',
  '/#/limit?limitPrice=5&limitPriceOf=both',
  '/#/limit?sellAmount=1&buyAmount=2&limitPrice=5',
  `/#/?intent=${'a'.repeat(281)}`,
]
