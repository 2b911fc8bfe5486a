import type { Context } from 'hono'
import * as z from 'zod'
import type { Chain } from '../chain/chain.ts'
import { type Conditions, isExempt, mildConditions } from '../conditions/conditions.ts'
import { readJson } from '../input.ts'
import { answerAtBlock, checkLogRange } from './blocks.ts'
import { type Call, failure, forward, type Outcome } from './call.ts'
import type { Mempool } from './mempool.ts'

const MAX_BATCH = 1000

/** What a public node offers: no cheats, and nothing that signs. */
const METHODS = new Set(
  `eth_blockNumber eth_call eth_chainId eth_createAccessList eth_estimateGas eth_feeHistory eth_gasPrice eth_getBalance
  eth_getBlockByHash eth_getBlockByNumber eth_getBlockReceipts eth_getCode eth_getFilterChanges eth_getFilterLogs
  eth_getLogs eth_getStorageAt eth_getTransactionByHash eth_getTransactionCount eth_getTransactionReceipt
  eth_maxPriorityFeePerGas eth_newBlockFilter eth_newFilter eth_sendRawTransaction eth_simulateV1 eth_syncing
  eth_uninstallFilter net_version web3_clientVersion`.split(/\s+/),
)
const LOG_METHODS = ['eth_getLogs', 'eth_newFilter']

const callSchema = z.object({
  id: z.union([z.string(), z.number(), z.null()]).default(null),
  method: z.string(),
  params: z.array(z.unknown()).nullish(),
})

interface RpcOptions {
  mempool: Mempool
  conditions: Conditions
  /** The first with every contract in place. No lag reaches back past it. */
  firstBlock: bigint
}

export function createRpcHandler(chain: Chain, { mempool, conditions, firstBlock }: RpcOptions) {
  async function readLaggingHead(blocks: number): Promise<bigint> {
    const head = (await chain.client.getBlockNumber()) - BigInt(blocks)
    return head > firstBlock ? head : firstBlock
  }

  async function read(call: Call, { maxLogBlocks, rpcLagBlocks }: Conditions): Promise<Outcome> {
    if (maxLogBlocks !== null && LOG_METHODS.includes(call.method)) {
      const refusal = checkLogRange(call, maxLogBlocks, await readLaggingHead(rpcLagBlocks))
      if (refusal) return refusal
    }
    if (rpcLagBlocks === 0) return forward(chain, call)
    return answerAtBlock(await readLaggingHead(rpcLagBlocks), call, (earlier) => forward(chain, earlier))
  }

  async function perform(call: Call, met: Conditions): Promise<Outcome> {
    const { method, params } = call
    if (method === 'eth_accounts') return { result: [] }
    if (!METHODS.has(method)) return failure(-32601, `The method ${method} is not available.`)
    if (method === 'eth_sendRawTransaction') return mempool.send(params[0])
    return mempool.withPending(call, await read(call, met))
  }

  async function answer(request: unknown, met: Conditions): Promise<object> {
    const { data: call } = callSchema.safeParse(request)
    if (!call) return reply(null, failure(-32600, 'This is not a JSON-RPC request.'))
    return reply(call.id, await perform({ method: call.method, params: call.params ?? [] }, met))
  }

  return async (c: Context) => {
    const body = await readJson(c, Infinity)
    const met = isExempt(c) ? mildConditions() : conditions
    if (!Array.isArray(body)) return c.json(await answer(body, met))
    if (body.length === 0 || body.length > MAX_BATCH) {
      return c.json(reply(null, failure(-32600, `A batch holds 1 to ${MAX_BATCH} requests.`)))
    }
    const replies = []
    for (const request of body) replies.push(await answer(request, met))
    return c.json(replies)
  }
}

function reply(id: string | number | null, outcome: Outcome): object {
  return { jsonrpc: '2.0', id, ...outcome }
}
