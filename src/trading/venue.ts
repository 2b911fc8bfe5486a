import { type Chain, type Client, createClient, fallback, type Transport } from 'viem'
import type { Address } from '../market/address.ts'
import { MULTICALL3 } from '../market/contracts.ts'
import { nativeToken } from '../market/tokens.ts'
import { createEndpoints } from './chain/rpc.ts'
import { type Clock, createClock } from './clock.ts'
import type { Deployment } from './deployment.ts'
import { createNativePrices, type NativePrices } from './native-prices.ts'
import { createOrderbook, type Orderbook } from './orderbook/client.ts'
import type { UsageStore } from './orderbook/rate-limit.ts'
import { createPriceFeed, type PriceFeed } from './price-feed.ts'

/** One network's deployment with its clients. Trading functions take this first. */
export interface Venue extends Deployment {
  orderbook: Orderbook
  rpc: Client<Transport, Chain>
  /** The first of `rpcUrls` that has not been seen to fail. */
  currentRpcUrl(): string | undefined
  clock: Clock
  nativePrices: NativePrices
  priceFeed: PriceFeed
  /** The deposit addresses that a run has taken. Their quotes are never stored, so these need not be either. */
  usedDeposits: Set<Address>
}

function toChain({ network, rpcUrls }: Deployment): Chain {
  const { name, symbol, decimals } = nativeToken(network.id)
  return {
    id: network.id,
    name: network.name,
    nativeCurrency: { name, symbol, decimals },
    rpcUrls: { default: { http: rpcUrls } },
    blockExplorers: { default: { name: `${network.name} explorer`, url: network.blockExplorer } },
    contracts: { multicall3: { address: MULTICALL3 } },
  }
}

/** `preferred` is tried before the deployment's own RPC endpoints. `usageStoreFor` shares the orderbook's allowance. */
export function createVenue(
  deployment: Deployment,
  preferred?: Transport,
  usageStoreFor?: (key: string) => UsageStore,
): Venue {
  const endpoints = createEndpoints(deployment.rpcUrls)
  const transport = preferred ? fallback([preferred, endpoints.transport], { retryCount: 0 }) : endpoints.transport
  const orderbook = createOrderbook(deployment, usageStoreFor)
  const clock = createClock()
  return {
    ...deployment,
    orderbook,
    // Without `ccipRead: false`, any token contract could make the page call a host of its choosing.
    rpc: createClient({ chain: toChain(deployment), transport, ccipRead: false }),
    currentRpcUrl: endpoints.currentUrl,
    clock,
    nativePrices: createNativePrices(deployment, orderbook),
    priceFeed: createPriceFeed(deployment, clock),
    usedDeposits: new Set(),
  }
}
