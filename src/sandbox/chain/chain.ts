import { setTimeout as delay } from 'node:timers/promises'
import { type AccessList, type Address, BaseError, createPublicClient, type Hex, http, toHex } from 'viem'
import type { ChainId } from '../../market/networks.ts'
import { createLock } from '../lock.ts'

/** The account that deploys, settles and refunds. Nobody has its key; anvil impersonates it. */
export const OPERATOR = '0x5017e50000000000000000000000000000000001'

const GAS = { gas: toHex(20_000_000), maxFeePerGas: toHex(10n ** 15n), maxPriorityFeePerGas: '0x0' }

export interface Transaction {
  from?: Address
  to: Address
  data: Hex
  value?: Hex
  accessList?: AccessList
}

type AnyMethod = { Method: string; Parameters: unknown[]; ReturnType: unknown }

export type Chain = ReturnType<typeof connectChain>

/** The sandbox's own, unrestricted connection to one anvil. */
export function connectChain(id: ChainId, url: string) {
  const client = createPublicClient({
    transport: http(url, { retryCount: 0, timeout: 30_000, batch: true }),
    cacheTime: 0,
    ccipRead: false,
  })
  const withLock = createLock()
  let secondsAhead = 0
  let revision = 0

  /** Any method, anvil's own included. Calls made in one tick travel as one batch, in no set order. */
  function rpc<Result = unknown>(method: string, ...params: unknown[]): Promise<Result> {
    return client.request<AnyMethod>({ method, params }) as Promise<Result>
  }

  /** Anvil mines a transaction just after it has answered with the hash. */
  async function waitForReceipt(hash: Hex, patienceMs: number) {
    const deadline = Date.now() + patienceMs
    for (;;) {
      const receipt = await rpc<{ status: Hex } | null>('eth_getTransactionReceipt', hash)
      if (receipt || Date.now() > deadline) return receipt
      await delay(5)
    }
  }

  function send(transaction: Transaction): Promise<Hex> {
    return withLock(async () => {
      const hash = await rpc<Hex>('eth_sendTransaction', asOperator(transaction))
      const receipt = await waitForReceipt(hash, 20_000)
      revision++
      if (receipt?.status !== '0x1') throw new Error(`The sandbox's transaction to ${transaction.to} failed.`)
      return hash
    })
  }

  function wouldSucceed(transaction: Transaction): Promise<boolean> {
    return rpc('eth_call', asOperator(transaction), 'pending').then(
      () => true,
      () => false,
    )
  }

  async function mine() {
    await rpc('evm_mine')
  }

  return {
    id,
    url,
    client,
    rpc,
    waitForReceipt,
    send,
    wouldSucceed,
    mine,
    /** The one clock of chain and orderbook, in Unix seconds. */
    now: () => Math.floor(Date.now() / 1000) + secondsAhead,
    date: () => new Date(Date.now() + secondsAhead * 1000),
    async advance(seconds: number) {
      // Anvil starts a second behind when one ticks over during its start, so ask where it stands.
      const offset = Number(await rpc('evm_increaseTime', 0))
      await rpc('evm_increaseTime', secondsAhead + seconds - offset)
      secondsAhead += seconds
      revision++
      await mine()
    },
    /** Grows whenever balances or allowances may have changed, so that nothing is read twice on an idle chain. */
    revision: () => revision,
    noteChange() {
      revision++
    },
  }
}

/** viem's own message holds the whole request, which can be pages of bytecode. */
export function formatError(error: Error): string {
  return error instanceof BaseError ? `${error.shortMessage} ${error.details}` : error.message
}

function asOperator(transaction: Transaction) {
  return { from: OPERATOR, ...GAS, ...transaction }
}
