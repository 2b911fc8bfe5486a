import { test } from '@playwright/test'
import { readSentence } from '../../src/intent/read-sentence.ts'
import { percentile, report } from './figures.ts'
import { SENTENCES } from './sentences.ts'

const WARM_UP_ROUNDS = 20
const ROUNDS = 50

function timeRounds(rounds: number): number[] {
  return Array.from({ length: rounds * SENTENCES.length }, (_, index) => {
    const start = performance.now()
    readSentence(SENTENCES[index % SENTENCES.length])
    return performance.now() - start
  })
}

test(`reader: ${SENTENCES.length} sentences, ${ROUNDS} times each`, () => {
  timeRounds(WARM_UP_ROUNDS)
  const times = timeRounds(ROUNDS)
  report('One reading, median', percentile(times, 50), 'ms')
  report('One reading, p99', percentile(times, 99), 'ms', { under: 0.5 })
})
