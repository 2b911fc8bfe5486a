import { test } from '@playwright/test'
import { startPlainswap } from './api-load.ts'
import { report } from './figures.ts'

const REQUESTS = 1_000_000
const SAMPLES = 32

test('memory: a million distinct sentences, each from an address of its own', async () => {
  const server = await startPlainswap()
  try {
    const samples = []
    while (samples.length < SAMPLES) {
      await server.send(REQUESTS / SAMPLES)
      samples.push(await server.memory())
    }
    const peak = (part, field) => Math.max(...part.map((sample) => sample[field])) / 1e6
    const early = peak(samples.slice(0, SAMPLES / 4), 'heapUsed')
    const late = peak(samples.slice(-SAMPLES / 4), 'heapUsed')
    report('Peak live heap, first quarter', early, 'MB')
    report('Peak live heap, last quarter', late, 'MB')
    report('Last over first', late / early, '', { under: 1.1 })
    // The heap is the main thread's. Resident memory takes in the reader's thread and the fixed tables.
    const resident = [samples.slice(0, SAMPLES / 4), samples.slice(-SAMPLES / 4)].map((part) => peak(part, 'rss'))
    report('Peak resident memory, first quarter', resident[0], 'MB')
    report('Peak resident memory, last quarter', resident[1], 'MB')
    report('Last over first', resident[1] / resident[0], '', { under: 1.1 })
  } finally {
    server.stop()
  }
})
