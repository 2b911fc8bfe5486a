import * as z from 'zod'

const logFilter = z.looseObject({
  fromBlock: z.string().nullish(),
  toBlock: z.string().nullish(),
  blockHash: z.string().nullish(),
})

export function parseLogFilter(filter: unknown) {
  return logFilter.safeParse(filter).data
}

/** The number that a block parameter stands for. Any tag but `earliest` is the head, and so is no parameter. */
export function parseBlockNumber(block: unknown, head: bigint): bigint {
  if (block === 'earliest') return 0n
  return typeof block === 'string' && /^0x[0-9a-f]+$/i.test(block) ? BigInt(block) : head
}
