import type { Hex } from 'viem'
import type { Venue } from '../orderbook/book.ts'
import { createQueue } from '../queue.ts'
import { createIndexer } from './indexer.ts'
import { refundExpired } from './refunder.ts'
import { createSolver, type SolverSettings } from './solver.ts'
import { createWatchTower } from './watch-tower.ts'

const STEP_MS = 400
const BLOCK_MS = 5000

export type Keepers = ReturnType<typeof startKeepers>

/** Runs the indexer, watch-tower, refunder and solver: on every block, and quickly while an order is under way. */
export function startKeepers(venue: Venue) {
  const settings: SolverSettings = { paused: false }
  const watchTower = createWatchTower(venue)
  const indexer = createIndexer(venue, watchTower)
  const solver = createSolver(venue, indexer, settings)
  const inTurn = createQueue()
  let nextStep: NodeJS.Timeout | undefined
  let isStopped = false

  /** Everything but solving. Returns whether placements are still held back. */
  async function prepare(publishAll: boolean): Promise<boolean> {
    await indexer.catchUp()
    const isHolding = indexer.publishPlacements(publishAll)
    await watchTower.poll()
    await refundExpired(venue)
    return isHolding
  }

  async function step() {
    nextStep = undefined
    const isHolding = await prepare(false)
    if ((await solver.step()) || isHolding) wake()
  }

  function inBackground(task: () => Promise<void>) {
    inTurn(task).catch((error) => {
      if (!isStopped) console.error(`Sandbox, chain ${venue.chain.id}:`, error)
    })
  }

  function wake() {
    if (!isStopped) nextStep ??= setTimeout(inBackground, STEP_MS, step)
  }

  const blocks = setInterval(inBackground, BLOCK_MS, () => venue.chain.mine().then(wake))

  /** A new block and a whole round. A paused solver sits it out unless `force` is set. */
  async function round(force: boolean, raced?: Hex) {
    await venue.chain.mine()
    await prepare(true)
    await (force || !settings.paused ? solver.round(raced) : solver.step())
    wake()
  }

  async function skipAhead(seconds: number) {
    // What happened before the jump must be dated before it.
    await prepare(true)
    await venue.chain.advance(seconds)
    await round(false)
  }

  return {
    wake,
    catchUp: indexer.catchUp,
    runRound: (raced?: Hex) => inTurn(() => round(true, raced)),
    advanceTime: (seconds: number) => inTurn(() => skipAhead(seconds)),
    /** Takes effect between steps, so that nothing settles after a pause has been confirmed. */
    configure: (changes: Partial<SolverSettings>) => inTurn(async () => Object.assign(settings, changes)),
    stop() {
      isStopped = true
      clearInterval(blocks)
      clearTimeout(nextStep)
    },
  }
}
