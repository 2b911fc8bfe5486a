import type { Address } from './address.ts'
import type { ChainId } from './networks.ts'

const FIRST = '0x40a50cf069e992aa4536211b23f286ef88752187'
const SHARED = '0x04501b9b1d52e67f6862d157e00d13419d2d6e95'

const BY_CHAIN: Partial<Record<ChainId, Address>> = {
  1: FIRST,
  10: SHARED,
  56: SHARED,
  100: FIRST,
  137: SHARED,
  8453: '0x3c3ea1829891bc9bec3d06a81d5d169e52a415e3',
  9745: SHARED,
  42161: '0x6dfe75b5ddce1ade279d4fa6bd6aef3cbb6f49db',
  43114: SHARED,
  59144: SHARED,
  11155111: '0x0b7795e18767259cc253a2df471db34c72b49516',
}

/** The eth-flow contract that CoW used before today's, in lower case. It may still hold an account's coin. */
export function earlierEthFlow(chainId: ChainId): Address | undefined {
  return BY_CHAIN[chainId]
}
