import { MULTICALL3 } from '../../market/contracts.ts'
import { untilAborted } from '../abort.ts'
import { type Clock, createClock } from '../clock.ts'
import { HOUR, MINUTE } from '../durations.ts'
import type { Venue } from '../venue.ts'
import { multicallAbi } from './abis.ts'
import { fromChain, readContract } from './read.ts'

/** The latest block is always a little old, so small differences say nothing. */
const TOLERANCE_SECONDS = 2 * MINUTE
const LONGEST_LAG_SECONDS = HOUR
const QUOTE_PATIENCE_MS = 2_000

/**
 * Sets the venue's clock by the chain, and gives a copy that nothing can move afterwards: not a later quote, and not a
 * change of the device's own time.
 */
export async function checkClock(venue: Venue): Promise<Clock> {
  const { clock } = venue
  const blockTime = await readBlockTime(venue)
  const device = clock.now() - clock.skew()
  const orderbook = clock.claimedSkew === undefined ? undefined : device + clock.claimedSkew
  const isLagging = agree(orderbook, device) && blockTime < device && device - blockTime < LONGEST_LAG_SECONDS
  const now = [orderbook, clock.now(), device].find((time) => isLagging || agree(time, blockTime)) ?? blockTime
  clock.set(now)
  const checked = createClock(() => performance.now())
  checked.set(now)
  return checked
}

/** Takes note of the time on a quote. If that is news, the chain decides. */
export async function noteOrderbookTime(venue: Venue, seconds: number): Promise<void> {
  const { clock } = venue
  clock.claimedSkew = seconds - clock.now() + clock.skew()
  if (agree(seconds, clock.now())) return
  await untilAborted(checkClock(venue), AbortSignal.timeout(QUOTE_PATIENCE_MS)).catch(() => undefined)
}

/** The time by which contracts judge a deadline. */
export async function readBlockTime(venue: Venue): Promise<number> {
  const read = { address: MULTICALL3, abi: multicallAbi, functionName: 'getCurrentBlockTimestamp' } as const
  return Number(await fromChain(venue, readContract(venue.rpc, read)))
}

function agree(time: number | undefined, other: number): boolean {
  return time !== undefined && Math.abs(time - other) <= TOLERANCE_SECONDS
}
