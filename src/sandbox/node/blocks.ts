import { toHex } from 'viem'
import * as z from 'zod'
import { least } from '../../market/amounts.ts'
import { type Call, failure, type Outcome } from './call.ts'

/** Where each method takes its block. */
const BLOCK_PARAMETER: Record<string, number> = {
  eth_call: 1,
  eth_createAccessList: 1,
  eth_estimateGas: 1,
  eth_feeHistory: 1,
  eth_getBalance: 1,
  eth_getBlockByNumber: 0,
  eth_getBlockReceipts: 0,
  eth_getCode: 1,
  eth_getStorageAt: 2,
  eth_getTransactionCount: 1,
  eth_simulateV1: 1,
}

const logFilter = z.looseObject({
  fromBlock: z.string().nullish(),
  toBlock: z.string().nullish(),
  blockHash: z.string().nullish(),
})

const mined = z.union([
  z.object({ blockNumber: z.string() }).transform(({ blockNumber }) => BigInt(blockNumber)),
  z.object({ number: z.string() }).transform(({ number }) => BigInt(number)),
])

/** Answers as a node that has seen no block after `head`. */
export async function answerAtBlock(head: bigint, call: Call, ask: (call: Call) => Promise<Outcome>): Promise<Outcome> {
  const { method, params } = call
  if (method === 'eth_blockNumber') return { result: toHex(head) }

  const filter = method === 'eth_getLogs' ? logFilter.safeParse(params[0]).data : undefined
  if (filter && !filter.blockHash) {
    const [from, to] = [parseBlockNumber(filter.fromBlock, head), least(parseBlockNumber(filter.toBlock, head), head)]
    if (from > head) return { result: [] }
    return ask({ method, params: [{ ...filter, fromBlock: toHex(from), toBlock: toHex(to) }] })
  }

  const at = BLOCK_PARAMETER[method]
  if (at !== undefined) {
    const block = parseBlockNumber(params[at], head)
    if (block > head) return method.startsWith('eth_getBlock') ? { result: null } : failure(-32000, 'header not found')
    return ask({ method, params: [...params.slice(0, at), toHex(block), ...params.slice(at + 1)] })
  }

  // What is left is asked for by hash: transactions, receipts and blocks.
  const outcome = await ask(call)
  return (mined.safeParse(outcome.result).data ?? 0n) > head ? { result: null } : outcome
}

/** A public node's refusal of a call for logs, if it spans more than `maxBlocks`. */
export function checkLogRange({ method, params }: Call, maxBlocks: number, head: bigint): Outcome | undefined {
  if (maxBlocks === 0) return failure(-32005, `limit exceeded: ${method} is disabled`)
  const { fromBlock, toBlock } = logFilter.safeParse(params[0]).data ?? {}
  const blocks = parseBlockNumber(toBlock, head) - parseBlockNumber(fromBlock, head) + 1n
  return blocks > maxBlocks ? failure(-32602, `${method} is limited to a range of ${maxBlocks} blocks`) : undefined
}

/** The number that a block parameter stands for. Any tag but `earliest` is the head, and so is no parameter. */
function parseBlockNumber(block: unknown, head: bigint): bigint {
  if (block === 'earliest') return 0n
  return typeof block === 'string' && /^0x[0-9a-f]+$/i.test(block) ? BigInt(block) : head
}
