import type { Hex } from 'viem'
import type { Exchange } from '../exchange.ts'
import { createLock } from '../lock.ts'
import { createIndexer } from './indexer.ts'
import { refundExpired } from './refund-expired.ts'
import { createSolver, type SolverSettings } from './solver.ts'
import { createWatchTower } from './watch-tower.ts'

const TICK_MS = 400
const BLOCK_MS = 5000

export type Keepers = ReturnType<typeof startKeepers>

/** Runs the indexer, watch-tower, refunder and solver: on every block, and quickly while an order is under way. */
export function startKeepers(exchange: Exchange) {
  const settings: SolverSettings = { paused: false }
  const watchTower = createWatchTower(exchange)
  const indexer = createIndexer(exchange, watchTower)
  const solver = createSolver(exchange, indexer, settings)
  const withLock = createLock()
  let nextTick: NodeJS.Timeout | undefined
  let isStopped = false

  /** Everything but solving. Returns whether placements are still held back. */
  async function prepare(publishAll: boolean): Promise<boolean> {
    await indexer.catchUp()
    const isHolding = indexer.publishPlacements(publishAll)
    await watchTower.poll()
    await refundExpired(exchange)
    return isHolding
  }

  async function tick() {
    nextTick = undefined
    const isHolding = await prepare(false)
    if ((await solver.tick()) || isHolding) wake()
  }

  function inBackground(task: () => Promise<void>) {
    withLock(task).catch((error) => {
      if (!isStopped) console.error(`Sandbox, chain ${exchange.chain.id}:`, error)
    })
  }

  function wake() {
    if (!isStopped) nextTick ??= setTimeout(inBackground, TICK_MS, tick)
  }

  const blocks = setInterval(inBackground, BLOCK_MS, () => exchange.chain.mine().then(wake))

  /** A new block and a whole round. A paused solver sits it out unless `force` is set. */
  async function round(force: boolean, raced?: Hex) {
    await exchange.chain.mine()
    await prepare(true)
    await (force || !settings.paused ? solver.round(raced) : solver.tick())
    wake()
  }

  async function skipAhead(seconds: number) {
    // What happened before the jump must be dated before it.
    await prepare(true)
    await exchange.chain.advance(seconds)
    await round(false)
  }

  return {
    wake,
    catchUp: indexer.catchUp,
    runRound: (raced?: Hex) => withLock(() => round(true, raced)),
    advanceTime: (seconds: number) => withLock(() => skipAhead(seconds)),
    /** Takes effect between ticks, so that nothing settles after a pause has been confirmed. */
    configure: (changes: Partial<SolverSettings>) => withLock(async () => Object.assign(settings, changes)),
    stop() {
      isStopped = true
      clearInterval(blocks)
      clearTimeout(nextTick)
    },
  }
}
