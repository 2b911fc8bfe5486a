import { pathToFileURL } from 'node:url'
import { test } from '@playwright/test'
import { build } from 'vite'
import { percentile, report } from './figures.ts'
import { SENTENCES } from './sentences.ts'

const WARM_UP_ROUNDS = 20
const ROUNDS = 50

/** Bundled as it is for the server. The test runner's own transform leaves every role a look-up at run time. */
async function builtReader(outDir: string): Promise<(text: string) => unknown> {
  const output = { entryFileNames: 'reader.mjs' }
  await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    build: { ssr: 'src/intent/read-sentence.ts', target: 'node20', outDir, rolldownOptions: { output } },
  })
  return (await import(pathToFileURL(`${outDir}/reader.mjs`).href)).readSentence
}

function timeRounds(read: (text: string) => unknown, rounds: number): number[] {
  return Array.from({ length: rounds * SENTENCES.length }, (_, index) => {
    const start = performance.now()
    read(SENTENCES[index % SENTENCES.length])
    return performance.now() - start
  })
}

test(`reader: ${SENTENCES.length} sentences, ${ROUNDS} times each`, async () => {
  const read = await builtReader('node_modules/.cache/bench')
  timeRounds(read, WARM_UP_ROUNDS)
  const times = timeRounds(read, ROUNDS)
  report('One reading, median', percentile(times, 50), 'ms')
  report('One reading, p99', percentile(times, 99), 'ms', { under: 0.2 })
})
