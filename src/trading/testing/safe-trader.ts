import { zeroHash } from 'viem'
import { groupSchedules, partOutcomes } from '../twap/placed-schedule.ts'
import { committedWithSchedules } from '../twap/safe-parts.ts'
import { readSafeHistory } from '../twap/safe-schedules.ts'
import { token } from './fixtures.ts'
import { createTrader } from './trader.ts'

/** A Safe on Base that makes schedules of three hourly parts of 100 USDC. */
export async function createSafeTrader(sandbox) {
  const trader = await createTrader(sandbox, { isSafe: true })
  const { venue, owner, controls } = trader
  const prepareSchedule = (more) => trader.prepare('sell 300 USDC WETH', { draft: { type: 'twap', parts: 3 }, ...more })

  /** Moves the chain and the trader's clock together, and lets the watch-tower post what is due. */
  async function skip(seconds) {
    venue.clock.set(await controls.advanceTime(seconds))
  }

  return {
    ...trader,
    prepareSchedule,
    skip,
    sent: () => [...trader.dispatches.values()].map(({ conditionalOrder }) => conditionalOrder),
    async schedule(more) {
      await trader.run((await prepareSchedule(more)).steps)
      await skip(1)
    },

    /** As a multisig does: `work` is given up once its batch is queued. The function returned executes the batch. */
    async queue(work) {
      const waiting = new AbortController()
      const queued = []
      trader.overrides.wallet_sendCalls = async (_, usual) => {
        queued.push(usual)
        waiting.abort()
        return { id: zeroHash }
      }
      await work(waiting.signal).catch(() => undefined)
      delete trader.overrides.wallet_sendCalls
      return () => queued[0]().then(() => skip(1))
    },

    /** What the page would show and count, from the Safe's orders and `sources`. */
    async look(sources = {}) {
      const asked = []
      const request = (call) => {
        asked.push(call.method)
        return venue.rpc.request(call)
      }
      const orders = await trader.orders()
      const history = await readSafeHistory({ ...venue, rpc: { ...venue.rpc, request } }, owner, { orders, ...sources })
      const { schedules, strays } = groupSchedules(orders, history.schedules)
      const now = venue.clock.now()
      return {
        history,
        schedules,
        strays,
        asked,
        outcomes: schedules.map((schedule) => partOutcomes(schedule, now).join(' ')),
        committed: committedWithSchedules(orders, history.schedules, token('USDC', 8453), now) / 1_000_000n,
        /** As it would come back from storage. */
        saved: JSON.parse(JSON.stringify(history.creations.map(({ order, start }) => ({ order, start })))),
      }
    },
  }
}
