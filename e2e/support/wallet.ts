import { randomUUID } from 'node:crypto'
import type { BrowserContext } from '@playwright/test'
import { BaseError, createWalletClient, type Hex, http, isAddressEqual, RpcRequestError, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { NETWORKS } from '../../src/market/networks.ts'
import { createGate, type Hold } from './gate.ts'
import { announceProvider, type WalletReply } from './wallet-provider.ts'

const ICON = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="teal"/></svg>')}`

export interface WalletOptions {
  /** Default `Test Wallet`. */
  name?: string
  /** Default Base. */
  chainId?: number
  /** Switching to any other gives 4902 until the page adds it. Default: all of ours. */
  knownChainIds?: number[]
}

/** Throw it from an override to answer with an EIP-1193 error. */
class WalletError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message)
  }
}

/** `usual` is what the wallet would have done, with these or other parameters. */
type Override = (params: unknown[], usual: (params?: unknown[]) => Promise<unknown>) => unknown

interface Transaction {
  from: Hex
  to: Hex
  data?: Hex
  value?: Hex
  gas?: Hex
  chainId?: Hex
}

/** A browser wallet whose key and state stay in the test process, so they outlast a reload. */
export class TestWallet {
  readonly name: string
  readonly requests: { method: string; params: unknown[]; chainId: number }[] = []
  account = privateKeyToAccount(generatePrivateKey())
  chainId: number
  isAuthorised = false
  readonly #knownChainIds: Set<number>
  readonly #overrides = new Map<string, Override>()
  readonly #channel = `testWallet${randomUUID().replaceAll('-', '')}`

  constructor(
    private readonly context: BrowserContext,
    private readonly sandboxUrl: string,
    { name = 'Test Wallet', chainId = 8453, knownChainIds = NETWORKS.map(({ id }) => id) }: WalletOptions,
  ) {
    this.name = name
    this.chainId = chainId
    this.#knownChainIds = new Set([chainId, ...knownChainIds])
  }

  get address() {
    return this.account.address
  }

  async install(): Promise<void> {
    const rdns = `test.${this.name.toLowerCase().replace(/\W+/g, '')}`
    const setup = { info: { uuid: randomUUID(), name: this.name, rdns, icon: ICON }, channel: this.#channel }
    await this.context.exposeBinding(this.#channel, (_source, method, params) => this.#reply(method, params))
    await this.context.addInitScript(announceProvider, setup)
    await Promise.all(this.context.pages().map((page) => page.evaluate(announceProvider, setup)))
  }

  /** The parameters of each request for `method` so far, oldest first. */
  calls(method: string): unknown[][] {
    return this.requests.filter((request) => request.method === method).map(({ params }) => params)
  }

  /** Answers `method` until the function it returns is called. */
  override(method: string, override: Override): () => void {
    this.#overrides.set(method, override)
    return () => this.#overrides.delete(method)
  }

  /** Declines the next request for `method`. */
  decline(method: string, error = new WalletError(4001, 'User rejected the request.')): void {
    const stop = this.override(method, () => {
      stop()
      throw error
    })
  }

  /** Leaves the next request for `method` open. Once released it is approved, on the chain and account it came to. */
  hold(method: string): Hold & { decline(): void } {
    const gate = createGate()
    let isDeclined = false
    const stop = this.override(method, async (_params, usual) => {
      stop()
      await gate.pass()
      if (isDeclined) throw new WalletError(4001, 'User rejected the request.')
      return usual()
    })
    const decline = () => {
      isDeclined = true
      gate.release()
    }
    return { ...gate, decline }
  }

  /** Moves to a fresh account, and gives its address. */
  async changeAccount({ silently = false } = {}) {
    this.account = privateKeyToAccount(generatePrivateKey())
    if (!silently && this.isAuthorised) await this.emit('accountsChanged', [this.address])
    return this.address
  }

  async changeChain(chainId: number, { silently = false } = {}): Promise<void> {
    this.chainId = chainId
    if (!silently) await this.emit('chainChanged', toHex(chainId))
  }

  async disconnect(): Promise<void> {
    this.isAuthorised = false
    await this.emit('accountsChanged', [])
  }

  async emit(name: string, value: unknown): Promise<void> {
    const event = { channel: this.#channel, detail: { name, value } }
    for (const page of this.context.pages()) {
      await page.evaluate(({ channel, detail }) => window.dispatchEvent(new CustomEvent(channel, { detail })), event)
    }
  }

  async #reply(method: string, params: unknown[]): Promise<WalletReply> {
    const { account, chainId } = this
    this.requests.push({ method, params, chainId })
    const usual = (given = params) => this.#perform(method, given, { account, chainId })
    try {
      const override = this.#overrides.get(method)
      return { result: await (override ? override(params, usual) : usual()) }
    } catch (error) {
      if (error instanceof WalletError) return { error: { code: error.code, message: error.message } }
      const cause = error instanceof BaseError && error.walk((inner) => inner instanceof RpcRequestError)
      if (cause instanceof RpcRequestError)
        return { error: { code: cause.code, message: cause.details, data: cause.data } }
      return { error: { code: -32603, message: String(error) } }
    }
  }

  async #perform(method: string, params: unknown[], { account, chainId }: Pick<TestWallet, 'account' | 'chainId'>) {
    const client = createWalletClient({
      account,
      transport: http(`${this.sandboxUrl}/${chainId}/rpc`, { retryCount: 0 }),
    })
    const permissions = [
      { parentCapability: 'eth_accounts', caveats: [{ type: 'restrictReturnedAccounts', value: [account.address] }] },
    ]
    // As MetaMask does, it signs only for its connected account and on its active chain.
    const requireActive = (signer: Hex, chain: unknown = chainId) => {
      if (!this.isAuthorised || !isAddressEqual(signer, account.address)) {
        throw new WalletError(4100, 'The requested account has not been authorized by the user.')
      }
      if (Number(chain) !== chainId) throw new WalletError(-32602, `chainId ${chain} is not the active ${chainId}.`)
    }

    switch (method) {
      case 'eth_chainId':
        return toHex(chainId)
      case 'eth_accounts':
        return this.isAuthorised ? [account.address] : []
      case 'wallet_getPermissions':
        return this.isAuthorised ? permissions : []
      case 'eth_requestAccounts':
      case 'wallet_requestPermissions':
        this.isAuthorised = true
        return method === 'eth_requestAccounts' ? [account.address] : permissions
      case 'wallet_revokePermissions':
        return this.disconnect().then(() => null)
      case 'wallet_addEthereumChain':
      case 'wallet_switchEthereumChain': {
        const wanted = Number((params[0] as { chainId: Hex }).chainId)
        if (method === 'wallet_addEthereumChain') this.#knownChainIds.add(wanted)
        if (!this.#knownChainIds.has(wanted)) throw new WalletError(4902, `Unrecognized chain ID ${toHex(wanted)}.`)
        return this.changeChain(wanted, { silently: wanted === this.chainId }).then(() => null)
      }
      case 'eth_signTypedData_v4': {
        const typedData = JSON.parse(String(params[1]))
        requireActive(params[0] as Hex, typedData.domain.chainId)
        return account.signTypedData(typedData)
      }
      case 'eth_sendTransaction': {
        const { from, to, data, value, gas, chainId: named } = params[0] as Transaction
        requireActive(from, named)
        return client.sendTransaction({ chain: null, to, data, value: value && BigInt(value), gas: gas && BigInt(gas) })
      }
      default:
        if (/^(wallet_|personal_|eth_sign)/.test(method)) throw new WalletError(4200, `${method} is not supported.`)
        return client.transport.request({ method, params })
    }
  }
}
