import { test } from '@playwright/test'
import { readRequest } from '../../src/intent/read-request.ts'
import { percentile, report } from './figures.ts'
import { SENTENCES } from './sentences.ts'

const WARM_UP_ROUNDS = 20
const ROUNDS = 50
const OPTIONS = { now: Math.floor(Date.now() / 1000), timeZone: 'UTC' }

function timeRounds(rounds: number): number[] {
  return Array.from({ length: rounds * SENTENCES.length }, (_, index) => {
    const start = performance.now()
    readRequest(SENTENCES[index % SENTENCES.length], OPTIONS)
    return performance.now() - start
  })
}

test(`reader: ${SENTENCES.length} sentences, ${ROUNDS} times each`, () => {
  timeRounds(WARM_UP_ROUNDS)
  const times = timeRounds(ROUNDS)
  report('One reading, median', percentile(times, 50), 'ms')
  report('One reading, p99', percentile(times, 99), 'ms', { under: 0.5 })
})
