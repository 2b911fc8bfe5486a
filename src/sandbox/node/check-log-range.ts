import { parseBlockNumber, parseLogFilter } from './blocks.ts'
import { type Call, failure, type Outcome } from './call.ts'

/** A public node's refusal of a call for logs, if it spans more than `maxBlocks`. */
export function checkLogRange({ method, params }: Call, maxBlocks: number, head: bigint): Outcome | undefined {
  if (maxBlocks === 0) return failure(-32005, `limit exceeded: ${method} is disabled`)
  const { fromBlock, toBlock } = parseLogFilter(params[0]) ?? {}
  const blocks = parseBlockNumber(toBlock, head) - parseBlockNumber(fromBlock, head) + 1n
  return blocks > maxBlocks ? failure(-32602, `${method} is limited to a range of ${maxBlocks} blocks`) : undefined
}
