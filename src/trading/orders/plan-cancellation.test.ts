import { expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { liveDeployment } from '../deployment.ts'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import { createVenue } from '../venue.ts'
import { listPlacements } from './placements.ts'
import { getUids, planCancellation, runCancellation } from './plan-cancellation.ts'
import { placedOrder } from './testing/placed-order.ts'

const [ethereum, base] = [1, 8453].map((id) => createVenue(liveDeployment(networkById(id), {})))
const summarise = ({ venue, way, placements }) => `${venue.network.slug} ${way} ${getUids(placements).length}`

const steps = planCancellation([
  ...listPlacements(base, [placedOrder({ signingScheme: 'presign' }, 1)]),
  ...listPlacements(ethereum, [placedOrder({}, 2), placedOrder({ signingScheme: 'eip1271', ethflowData: {} }, 3)]),
  ...listPlacements(base, [placedOrder({}, 4), placedOrder({}, 5)]),
])

test('each network is visited once, and coins in an unknown contract are left out', () => {
  expect(steps.map(summarise)).toEqual(['base signature 2', 'base transaction 1', 'ethereum signature 1'])
})

test('a schedule’s parts never straddle two signatures', () => {
  const schedule = { start: 4_000_000_000, intervalSeconds: 3600, parts: 3 }
  const parts = [0, 1, 2].map((index) => {
    const metadata = { validFrom: schedule.start + index * 3600, schedule }
    return placedOrder({ fullAppData: JSON.stringify({ metadata }) }, 500 + index)
  })
  const singles = Array.from({ length: 127 }, (_, index) => placedOrder({}, index))
  const planned = planCancellation([...listPlacements(base, singles), ...listPlacements(base, parts)])
  expect(planned.map(summarise)).toEqual(['base signature 127', 'base signature 3'])
})

test.each([
  ['OrderExpired', ['failed', 'done', 'done']],
  ['OutcomeUnknown', ['unknown', 'done', 'done']],
  ['WrongNetwork', ['failed', undefined, 'done']],
  ['Declined', ['failed', undefined, undefined]],
  ['giving up', ['unknown', undefined, undefined]],
])('after %s at the first step, the outcomes are %j', async (code, statuses) => {
  const outcomes = new Map()
  const running = new AbortController()
  await runCancellation(steps, {
    signal: running.signal,
    async cancel(step) {
      if (step !== steps[0]) return
      if (code === 'giving up') running.abort()
      throw new TradeError(message('unexpected'), { code })
    },
    onOutcome: (step, { status }) => outcomes.set(step, status),
  })
  expect(steps.map((step) => outcomes.get(step))).toEqual(statuses)
})
