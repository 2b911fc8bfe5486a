import { type Chain, type Client, createClient, fallback, http, type Transport } from 'viem'
import { MULTICALL3 } from '../market/contracts.ts'
import { nativeToken } from '../market/tokens.ts'
import { type Clock, createClock } from './clock.ts'
import type { Deployment } from './deployment.ts'
import { createOrderbook, type Orderbook } from './orderbook/client.ts'

const RPC_TIMEOUT_MS = 8_000

/** One network's deployment with its clients. Trading functions take this first. */
export interface Venue extends Deployment {
  orderbook: Orderbook
  rpc: Client<Transport, Chain>
  clock: Clock
}

function chainOf({ network, rpcUrls }: Deployment): Chain {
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

/** `preferred` is tried before the deployment's own RPC endpoints. */
export function createVenue(deployment: Deployment, preferred?: Transport): Venue {
  const endpoints = deployment.rpcUrls.map((url) => http(url, { timeout: RPC_TIMEOUT_MS }))
  const transport = fallback(preferred ? [preferred, ...endpoints] : endpoints, { retryCount: 0 })
  return {
    ...deployment,
    orderbook: createOrderbook(deployment),
    // Without `ccipRead: false`, any token contract could make the page call a host of its choosing.
    rpc: createClient({ chain: chainOf(deployment), transport, ccipRead: false }),
    clock: createClock(),
  }
}
