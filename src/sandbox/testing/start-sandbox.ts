import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { Hono } from 'hono'
import { type Address, type Hex, stringify } from 'viem'
import type { ChainId } from '../../market/networks.ts'
import type { BridgeConditions } from '../bridge/conditions.ts'
import { type ConditionChanges, type ConditionsReport, EXEMPT_HEADER } from '../conditions/conditions.ts'
import type { NewToken } from '../controls.ts'
import type { LiquidityRefusal } from '../pricing/market.ts'
import { createSandbox } from '../sandbox.ts'

export type TestSandbox = Awaited<ReturnType<typeof startSandbox>>

/** A sandbox on a free loopback port. `url` ends in `/sandbox`. */
export async function startSandbox() {
  const sandbox = createSandbox()
  const app = new Hono().route('/sandbox', sandbox.app)
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }) as Server
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/sandbox`
  return {
    url,
    controls: (chainId: ChainId) => controlsAt(`${url}/${chainId}`),
    bridge: {
      root: `${url}/bridge`,
      setConditions: (changes: Partial<BridgeConditions>) => askAt(`${url}/bridge/conditions`, changes),
      /** Sees every deposit, and delivers or refunds whatever is due. */
      run: () => askAt(`${url}/bridge/run`, {}),
    },
    async close() {
      server.close()
      server.closeAllConnections()
      await sandbox.close()
    },
  }
}

/** The controls of the network at `root`, which is also its orderbook URL. Each throws if it is refused. */
export function controlsAt(root: string) {
  const ask = (path: string, body?: object) => askAt(`${root}${path}`, body)
  return {
    root,
    rpcUrl: `${root}/rpc`,
    /** For a test's own requests to the orderbook or the RPC, which then meet none of the conditions. */
    exemptHeaders: { [EXEMPT_HEADER]: '1' },
    fund: (address: Address) => ask('/fund', { address }),
    setBalance: (address: Address, token: Address, amount: bigint) => ask('/fund', { address, token, amount }),
    price: async (token: Address): Promise<string> => (await ask(`/price/${token}`)).usd,
    setPrice: (token: Address, usd: string, depthUsd?: string) => ask('/price', { token, usd, depthUsd }),
    setLiquidity: (token: Address, available: boolean, refusal?: LiquidityRefusal) =>
      ask('/liquidity', { token, available, refusal }),
    setSolver: (settings: { paused?: boolean; maxFillBps?: number }) => ask('/solver', settings),
    runSolver: (uid?: Hex) => ask('/solver/run', { uid }),
    now: async (): Promise<number> => (await ask('/time')).now,
    advanceTime: async (advanceSeconds: number): Promise<number> => (await ask('/time', { advanceSeconds })).now,
    mine: async (blocks: number): Promise<number> => (await ask('/mine', { blocks })).blockNumber,
    conditions: (): Promise<ConditionsReport> => ask('/conditions'),
    setConditions: (changes: ConditionChanges): Promise<ConditionsReport> => ask('/conditions', changes),
    setCode: (address: Address, isPresent: boolean) => ask('/code', { address, isPresent }),
    createSafe: async (owner: Address): Promise<Address> => (await ask('/safe', { owner })).address,
    createToken: async (token: NewToken): Promise<Address> => (await ask('/token', token)).address,
  }
}

async function askAt(url: string, body?: object) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: stringify(body) }
  const response = await fetch(url, body && post)
  if (!response.ok) throw new Error(`${url} answered ${response.status}: ${await response.text()}`)
  return response.json()
}
