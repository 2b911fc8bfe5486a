import type { Context } from 'hono'
import type { Hex } from 'viem'
import * as z from 'zod'
import type { Chain } from './chain/chain.ts'
import { readJson } from './input.ts'

const MAX_BATCH = 1000

/** What a public node offers: no cheats, and nothing that signs. */
const METHODS = new Set(
  `eth_blockNumber eth_call eth_chainId eth_createAccessList eth_estimateGas eth_feeHistory eth_gasPrice eth_getBalance
  eth_getBlockByHash eth_getBlockByNumber eth_getBlockReceipts eth_getCode eth_getFilterChanges eth_getFilterLogs
  eth_getLogs eth_getStorageAt eth_getTransactionByHash eth_getTransactionCount eth_getTransactionReceipt
  eth_maxPriorityFeePerGas eth_newBlockFilter eth_newFilter eth_sendRawTransaction eth_simulateV1 eth_syncing
  eth_uninstallFilter net_version web3_clientVersion`.split(/\s+/),
)

const callSchema = z.object({
  id: z.union([z.string(), z.number(), z.null()]).default(null),
  method: z.string(),
  params: z.array(z.unknown()).nullish(),
})

export function rpcHandler(chain: Chain, onTransaction: () => void) {
  async function answer(request: unknown): Promise<object> {
    const { data: call } = callSchema.safeParse(request)
    if (!call) return failure(null, -32600, 'This is not a JSON-RPC request.')
    const { id, method } = call
    if (method === 'eth_accounts') return { jsonrpc: '2.0', id, result: [] }
    if (!METHODS.has(method)) return failure(id, -32601, `The method ${method} is not available.`)

    const response = await fetch(chain.url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', id, method, params: call.params ?? [] }),
    })
    const reply: { result?: Hex } = await response.json()
    if (method === 'eth_sendRawTransaction' && reply.result) {
      // A client that finds no receipt at its first look waits seconds before the next.
      await chain.receiptOf(reply.result, 1000)
      chain.noteChange()
      onTransaction()
    }
    return reply
  }

  return async (c: Context) => {
    const body = await readJson(c, Infinity)
    if (!Array.isArray(body)) return c.json(await answer(body))
    if (body.length === 0 || body.length > MAX_BATCH) {
      return c.json(failure(null, -32600, `A batch holds 1 to ${MAX_BATCH} requests.`))
    }
    const replies = []
    for (const request of body) replies.push(await answer(request))
    return c.json(replies)
  }
}

function failure(id: string | number | null, code: number, message: string) {
  return { jsonrpc: '2.0', id, error: { code, message } }
}
