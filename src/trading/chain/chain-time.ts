import { MULTICALL3 } from '../../market/contracts.ts'
import { MINUTE } from '../durations.ts'
import type { Venue } from '../venue.ts'
import { multicallAbi } from './abis.ts'
import { fromChain, readContract } from './read.ts'

/** The latest block is always a little old, so small differences say nothing. */
const TOLERANCE_SECONDS = 2 * MINUTE

/** Sets the clock by the chain if the two disagree, so that neither the device nor a quote can bend a deadline. */
export async function checkClock(venue: Venue): Promise<void> {
  const read = { address: MULTICALL3, abi: multicallAbi, functionName: 'getCurrentBlockTimestamp' } as const
  const blockTime = Number(await fromChain(venue, readContract(venue.rpc, read)))
  if (Math.abs(blockTime - venue.clock.now()) > TOLERANCE_SECONDS) venue.clock.set(blockTime)
}
