import { expect, it } from 'vitest'
import { buildAppData } from '../order/app-data.ts'
import { OWNER, token } from '../testing/fixtures.ts'
import { groupSchedules, partOutcomes } from './placed-schedule.ts'

const SCHEDULE = { start: 1000, intervalSeconds: 600, parts: 4 }

function part(index, status, signingScheme = 'eip712', schedule = SCHEDULE) {
  const details = { orderClass: 'twap', schedule, validFrom: 1000 + index * 600 }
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
  ['lies outside its schedule', part(4, 'open')],
  ['ends later than any order can', part(0, 'open', 'eip712', { ...SCHEDULE, intervalSeconds: 2 ** 50 })],
])('makes no schedule of a part that %s', (_, order) => {
  expect(groupSchedules([order], [])).toEqual({ schedules: [], strays: [order] })
})

it.each([
  ['presignaturePending', 'presign'],
  ['expired', 'presign'],
  ['open', 'eip1271'],
])('makes no schedule, to be finished, of a %s %s order that anyone could have posted', (status, scheme) => {
  expect(groupSchedules([part(0, status, scheme)], []).schedules).toEqual([])
})
