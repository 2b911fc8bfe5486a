import {
  formatTransactionRequest,
  type Hex,
  keccak256,
  parseTransaction,
  recoverTransactionAddress,
  type TransactionRequest,
  type TransactionSerialized,
  toHex,
} from 'viem'
import type { Chain } from '../chain/chain.ts'
import { bytes, lower } from '../input.ts'
import { createLock } from '../lock.ts'
import { type Call, failure, forward, type Outcome } from './call.ts'

type Pending = Awaited<ReturnType<typeof decode>>

export type Mempool = ReturnType<typeof createMempool>

/** Holds transactions outside anvil, so that blocks, keepers and controls go on without mining them. */
export function createMempool(chain: Chain, isHolding: () => boolean, onTransaction: () => void) {
  const held = new Map<string, Pending>()
  const withLock = createLock()

  async function mine(raw: unknown): Promise<Outcome> {
    const outcome = await forward(chain, { method: 'eth_sendRawTransaction', params: [raw] })
    if (outcome.result) {
      // A client that finds no receipt at its first look waits seconds before the next.
      await chain.waitForReceipt(outcome.result as Hex, 1000)
      chain.noteChange()
      onTransaction()
    }
    return outcome
  }

  async function hold(raw: unknown): Promise<Outcome> {
    const sent = await decode(raw).catch(() => undefined)
    if (!sent) return failure(-32602, 'failed to decode signed transaction')
    const { from: address, hash, nonce } = sent
    const rival = findHeld(address, nonce)
    if (held.has(hash)) return failure(-32003, 'already known')
    if (sent.chainId !== chain.id) return failure(-32003, 'invalid chain id for signer')
    if (nonce < (await chain.client.getTransactionCount({ address }))) return failure(-32003, 'nonce too low')
    if (sent.cost > (await chain.client.getBalance({ address }))) {
      return failure(-32003, 'insufficient funds for gas * price + value')
    }
    if (rival && sent.feeCap <= rival.feeCap) return failure(-32003, 'replacement transaction underpriced')
    if (rival) held.delete(rival.hash)
    held.set(hash, sent)
    return { result: hash }
  }

  function findHeld(sender: string, nonce: number): Pending | undefined {
    return [...held.values()].find((pending) => pending.from === sender && pending.nonce === nonce)
  }

  return {
    send: (raw: unknown) => (isHolding() ? withLock(() => (isHolding() ? hold(raw) : mine(raw))) : mine(raw)),
    /** Mines what was held. A transaction that its sender can no longer pay for is dropped. */
    release: () =>
      withLock(async () => {
        for (const { raw, hash } of [...held.values()].sort((one, other) => one.nonce - other.nonce)) {
          await mine(raw)
          held.delete(hash)
        }
      }),
    /** The chain's answer, with the held transactions added where a node shows its pending ones. */
    withPending({ method, params: [subject, block] }: Call, outcome: Outcome): Outcome {
      if (outcome.error || typeof subject !== 'string') return outcome
      if (method === 'eth_getTransactionByHash') {
        return { result: outcome.result ?? held.get(lower(subject))?.view ?? null }
      }
      if (method !== 'eth_getTransactionCount' || block !== 'pending') return outcome
      let nonce = Number(outcome.result)
      while (findHeld(lower(subject), nonce)) nonce++
      return { result: toHex(nonce) }
    },
  }
}

async function decode(sent: unknown) {
  const raw = bytes.parse(sent) as TransactionSerialized
  const transaction = parseTransaction(raw)
  const { chainId = 0, nonce = 0, gas = 0n, value = 0n, to = null, data = '0x', r, s, v, yParity = 0 } = transaction
  const feeCap = transaction.maxFeePerGas ?? transaction.gasPrice ?? 0n
  const from = lower(await recoverTransactionAddress({ serializedTransaction: raw }))
  const hash = keccak256(raw)
  const view = {
    ...formatTransactionRequest({ ...transaction, data: undefined, nonce, value } as TransactionRequest),
    ...{ hash, from, to, input: data, chainId: toHex(chainId), gasPrice: toHex(feeCap) },
    ...{ r, s, v: toHex(transaction.type === 'legacy' ? (v ?? 0n) : yParity) },
    ...{ blockHash: null, blockNumber: null, transactionIndex: null },
  }
  return { raw, hash, from, chainId, nonce, feeCap, cost: value + gas * feeCap, view }
}
