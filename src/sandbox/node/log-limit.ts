import { blockNumberOf, parseLogFilter } from './blocks.ts'
import { type Call, failure, type Outcome } from './call.ts'

export function asksForLogs({ method }: Call): boolean {
  return method === 'eth_getLogs' || method === 'eth_newFilter'
}

/** A public node's refusal of a call for logs, if it spans more than `maxBlocks`. */
export function logRangeFailure({ method, params }: Call, maxBlocks: number, head: bigint): Outcome | undefined {
  if (maxBlocks === 0) return failure(-32005, `limit exceeded: ${method} is disabled`)
  const { fromBlock, toBlock } = parseLogFilter(params[0]) ?? {}
  const blocks = blockNumberOf(toBlock, head) - blockNumberOf(fromBlock, head) + 1n
  return blocks > maxBlocks ? failure(-32602, `${method} is limited to a range of ${maxBlocks} blocks`) : undefined
}
