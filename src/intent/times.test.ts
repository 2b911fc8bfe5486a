import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findNextTime } from './calendar.ts'
import { readWithChoices } from './read-with-choices.ts'
import { READ_OPTIONS, readSentence } from './testing/read-sentence.ts'
import { TIME_CASES } from './testing/time-corpus.ts'

const TIMED = ['startsInSeconds', 'startsAt', 'expiresAt', 'priceOffsetBps']

test.for(TIME_CASES.map((one) => [one.text, one]))('%s', ([, { text, fields, code }]) => {
  const { draft, warnings } = readSentence(text)
  if (code) return expect(warnings?.map((warning) => warning.code)).toContain(code)
  const [sellToken, buyToken] = /buy 1 eth/i.test(text) ? ['USDC', 'ETH'] : ['ETH', 'USDC']
  expect(warnings).toEqual([])
  expect(draft).toMatchObject({
    sellToken,
    buyToken,
    amount: String(draft.parts && /every/.test(text) ? draft.parts : 1),
    ...fields,
  })
  expect(TIMED.filter((field) => field in draft)).toEqual(TIMED.filter((field) => field in fields))
})

test('a time is the reader’s own zone’s, unless the sentence names another', () => {
  const startsAt = (words) => readSentence(`sell 1 ETH for USDC ${words}`, { timeZone: 'Asia/Tokyo' }).draft.startsAt
  // It is 21:00 there.
  expect(['at 10pm', 'at 10pm UTC'].map(startsAt)).toEqual([READ_OPTIONS.now + 3600, READ_OPTIONS.now + 36_000])
})

test('a clock time is the next at which that zone’s clocks show it, across changes of the clocks', () => {
  const zones = fc.constantFrom(
    'UTC',
    'America/New_York',
    'Europe/Berlin',
    'Asia/Kathmandu',
    'Australia/Lord_Howe',
    'Pacific/Kiritimati',
  )
  // The small hours are left out, as a change of the clocks skips some of them.
  const holds = fc.property(
    zones,
    fc.integer({ min: 1.79e9, max: 1.83e9 }),
    fc.integer({ min: 4, max: 23 }),
    (timeZone, now, hour) => {
      const time = findNextTime({ seconds: hour * 3600 }, { now, timeZone })
      expect(new Date(time * 1000).toLocaleTimeString('en-GB', { timeZone })).toBe(
        `${String(hour).padStart(2, '0')}:00:00`,
      )
      expect(time - now).toBeGreaterThan(0)
      expect(time - now).toBeLessThanOrEqual(25 * 3600)
    },
  )
  fc.assert(holds, { seed: 13, numRuns: 500 })
})

test.each([
  ['tomorrow', ['tomorrow at 9am', 'tomorrow at noon', 'tomorrow at 6pm']],
  ['on Friday at 5', ['on Friday at 5am', 'on Friday at 5pm']],
])('“%s” offers times of day', (words, offered) => {
  const [{ choices }] = readWithChoices(`sell 1 ETH for USDC ${words}`, READ_OPTIONS).warnings
  expect(choices.map(({ text }) => text)).toEqual(offered.map((time) => `sell 1 ETH for USDC ${time}`))
})
