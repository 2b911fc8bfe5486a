import { createPublicClient, erc20Abi, type Hex, http } from 'viem'
import type { Address } from '../../src/market/address.ts'
import { toAtoms } from '../../src/market/amounts.ts'
import { COW_CONTRACTS } from '../../src/market/contracts.ts'
import { type ChainId, type ChainSlug, networkBySlug } from '../../src/market/networks.ts'
import { toDecimal } from '../../src/market/ratio.ts'
import { resolveToken } from '../../src/market/resolve-token.ts'
import { isNative, type Token } from '../../src/market/tokens.ts'
import { type BridgeConditions, mildBridge } from '../../src/sandbox/bridge/conditions.ts'
import {
  type ConditionChanges,
  type ConditionsReport,
  EXEMPT_HEADER,
  mildConditions,
} from '../../src/sandbox/conditions/conditions.ts'
import type { NewToken } from '../../src/sandbox/controls.ts'
import type { LiquidityRefusal } from '../../src/sandbox/pricing/market.ts'
import { openingDepth } from '../../src/sandbox/pricing/opening-prices.ts'

const EXEMPT = { [EXEMPT_HEADER]: '1' }

/** A core token's symbol or address, or what `addToken` returned. */
type TokenName = string | Token

interface SandboxServer {
  url: string
  isShared: boolean
  undo: (() => Promise<unknown>)[]
}

/** As the orderbook sends it. The fields that most tests read are typed. */
export interface BookOrder extends Record<string, unknown> {
  uid: Hex
  owner: Address
  status: 'presignaturePending' | 'open' | 'fulfilled' | 'cancelled' | 'expired'
  sellAmount: string
  buyAmount: string
  executedSellAmount: string
  executedBuyAmount: string
  validTo: number
}

/**
 * One network of the sandbox. Changes to the solver, prices, liquidity, code and conditions are undone after the test.
 * Its own reads meet none of the conditions.
 */
export class Sandbox {
  readonly url: string
  readonly client

  constructor(
    private readonly server: SandboxServer,
    readonly chainId: ChainId = 8453,
  ) {
    this.url = `${server.url}/${chainId}`
    const transport = http(`${this.url}/rpc`, { timeout: 60_000, fetchOptions: { headers: EXEMPT } })
    this.client = createPublicClient({ transport, pollingInterval: 50 })
  }

  on(network: ChainSlug): Sandbox {
    return new Sandbox(this.server, networkBySlug(network).id)
  }

  token(name: TokenName): Token {
    if (typeof name !== 'string') return name
    const resolution = resolveToken(this.chainId, name)
    if (resolution.status !== 'found') throw new Error(`${name} is not a core token on chain ${this.chainId}.`)
    return resolution.token
  }

  /** The starter funds that a practice account gets. */
  async fund(address: Address): Promise<void> {
    await this.#call('/fund', { address })
  }

  /** `amount` is in whole tokens as a decimal string, or in atoms as a bigint. */
  async setBalance(address: Address, name: TokenName, amount: string | bigint): Promise<void> {
    const token = this.token(name)
    const atoms = typeof amount === 'string' ? toAtoms(amount, token) : amount
    await this.#call('/fund', { address, token: token.address, amount: String(atoms) })
  }

  balance(owner: Address, name: TokenName): Promise<bigint> {
    const token = this.token(name)
    return isNative(token)
      ? this.client.getBalance({ address: owner })
      : this.client.readContract({ address: token.address, abi: erc20Abi, functionName: 'balanceOf', args: [owner] })
  }

  allowance(owner: Address, name: TokenName, spender = COW_CONTRACTS.vaultRelayer): Promise<bigint> {
    const { address } = this.token(name)
    return this.client.readContract({ address, abi: erc20Abi, functionName: 'allowance', args: [owner, spender] })
  }

  /** Dollars per token, as a decimal. */
  async price(name: TokenName): Promise<string> {
    return (await this.#call<{ usd: string }>(`/price/${this.token(name).address}`)).usd
  }

  /** A trade of `depthUsd` dollars gets half the spot price. */
  async setPrice(name: TokenName, usd: string, depthUsd?: string): Promise<void> {
    const { address: token, symbol } = this.token(name)
    const before = { token, usd: await this.price(name), depthUsd: toDecimal(openingDepth(symbol), 18) }
    await this.#change('/price', { token, usd, depthUsd }, before)
  }

  setLiquidity(name: TokenName, available: boolean, refusal?: LiquidityRefusal): Promise<void> {
    const token = this.token(name).address
    return this.#change('/liquidity', { token, available, refusal }, { token, available: true })
  }

  setSolver(settings: { paused?: boolean; maxFillBps?: number }): Promise<void> {
    return this.#change('/solver', settings, { paused: false, maxFillBps: 10_000 })
  }

  /** Takes a contract's code away, or puts it back. */
  setCode(address: Address, isPresent: boolean): Promise<void> {
    return this.#change('/code', { address, isPresent }, { address, isPresent: true })
  }

  setConditions(changes: ConditionChanges): Promise<void> {
    return this.#change('/conditions', changes, mildConditions())
  }

  conditions(): Promise<ConditionsReport> {
    return this.#call('/conditions')
  }

  /** The bridge is shared by all networks. */
  setBridge(changes: Partial<BridgeConditions>): Promise<void> {
    return this.#change('/../bridge/conditions', changes, mildBridge())
  }

  /** Sees every deposit, and delivers or refunds whatever is due. */
  async runBridge(): Promise<void> {
    await this.#call('/../bridge/run', {})
  }

  /** Adds empty blocks, and leaves the clock alone. */
  async mine(blocks: number): Promise<void> {
    await this.#call('/mine', { blocks })
  }

  /** One round, even while paused. With a uid, as if a solver had already picked that order up. */
  async runSolver(uid?: Hex): Promise<void> {
    await this.#call('/solver/run', { uid })
  }

  /** The chain's time, in Unix seconds. */
  async now(): Promise<number> {
    return (await this.#call<{ now: number }>('/time')).now
  }

  async advanceTime(advanceSeconds: number): Promise<void> {
    if (this.server.isShared) throw new Error('Time cannot be put back. Add test.use({ privateServer: true }).')
    await this.#call('/time', { advanceSeconds })
  }

  /** A funded Safe with one owner. */
  async createSafe(owner: Address): Promise<Address> {
    return (await this.#call<{ address: Address }>('/safe', { owner })).address
  }

  async addToken({ usd, kind, ...details }: NewToken): Promise<Token> {
    const { address } = await this.#call<{ address: Address }>('/token', { ...details, usd, kind })
    return { ...details, chainId: this.chainId, address, origin: 'contract' }
  }

  /** Newest first. */
  orders(owner: Address): Promise<BookOrder[]> {
    return this.#call(`/api/v1/account/${owner}/orders?limit=1000`)
  }

  order(uid: Hex): Promise<BookOrder> {
    return this.#call(`/api/v1/orders/${uid}`)
  }

  trades(uid: Hex): Promise<{ sellAmount: string; buyAmount: string; txHash: Hex }[]> {
    return this.#call(`/api/v1/trades?orderUid=${uid}`)
  }

  async undoChanges(): Promise<void> {
    for (const undo of this.server.undo.splice(0).reverse()) await undo()
  }

  async #change(path: string, body: object, before: object): Promise<void> {
    this.server.undo.push(() => this.#call(path, before))
    await this.#call(path, body)
  }

  async #call<Answer>(path: string, body?: object): Promise<Answer> {
    const headers = { 'content-type': 'application/json', ...EXEMPT }
    const init = { method: body ? 'POST' : 'GET', headers, body: JSON.stringify(body) }
    const response = await fetch(this.url + path, init)
    if (!response.ok) throw new Error(`The sandbox answered ${path} with ${response.status}: ${await response.text()}`)
    return response.json()
  }
}
