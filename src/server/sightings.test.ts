import { expect, test } from 'vitest'
import { Sightings } from './sightings.ts'

const NOTE = { note: true }

test('a key is remembered from when it was noted until its lifetime ends', () => {
  const sightings = new Sightings(100)
  expect(sightings.seenAt('a', 5, { note: false })).toBeUndefined()
  const times = [10, 50, 109, 110, 120]
  expect(times.map((now) => sightings.seenAt('a', now, NOTE))).toEqual([undefined, 10, 10, undefined, 110])
})

test('after a flood, the newest keys are still known and a stranger is not', () => {
  const sightings = new Sightings(1e9)
  const address = (serial) => `10.${serial >> 16}.${(serial >> 8) & 255}.${serial & 255}`
  let mistaken = 0
  for (let serial = 0; serial < 600_000; serial++) if (sightings.seenAt(address(serial), serial, NOTE)) mistaken++
  // Two of these keys share a group and a fingerprint in about one run of a thousand.
  expect(mistaken).toBeLessThan(3)
  for (let serial = 599_000; serial < 600_000; serial++)
    expect(sightings.seenAt(address(serial), 1e6, NOTE)).toBe(serial)
})
