import { expect, it } from 'vitest'
import { buildAppData } from '../order/app-data.ts'
import { OWNER, token } from '../testing/fixtures.ts'
import { groupSchedules, partOutcomes } from './placed-schedule.ts'

const SCHEDULE = { start: 1000, intervalSeconds: 600, parts: 4 }

function part(index, status, signingScheme = 'eip712') {
  const details = { orderClass: 'twap', schedule: SCHEDULE, validFrom: 1000 + index * 600 }
  const [sellToken, buyToken] = [token('USDC').address, token('WETH').address]
  const fullAppData = buildAppData({ appCode: 'Plainswap' }, details).document
  return { owner: OWNER, sellToken, buyToken, sellAmount: 5n, buyAmount: 1n, status, signingScheme, fullAppData }
}

it('tells each part’s outcome, and which can still be signed', () => {
  const [schedule] = groupSchedules([part(0, 'fulfilled'), part(1, 'open')], []).schedules
  expect(partOutcomes(schedule, 1100)).toEqual(['filled', 'waiting', 'unsigned', 'unsigned'])
  expect(partOutcomes(schedule, 2700)).toEqual(['filled', 'open', 'missed', 'unsigned'])
})

it.each([
  ['presignaturePending', 'presign'],
  ['expired', 'presign'],
  ['open', 'eip1271'],
])('makes no schedule, to be finished, of a %s %s order that anyone could have posted', (status, scheme) => {
  expect(groupSchedules([part(0, status, scheme)], []).schedules).toEqual([])
})
