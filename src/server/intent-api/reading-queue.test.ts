import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { build } from 'vite'
import { expect, onTestFinished, test, vi } from 'vitest'
import { readSentence } from '../../intent/read-sentence.ts'
import { corpus } from '../../intent/testing/corpus.ts'
import { temporaryFolder } from '../testing/test-server.ts'
import { createReadingQueue } from './reading-queue.ts'

vi.setConfig({ testTimeout: 60_000 })

const TEXTS = corpus('sentences.txt').map(({ text }) => text)
const ANSWERS = TEXTS.map((text) => ({ ok: true, data: readSentence(text) }))

/** Sends bursts until one goes to the thread. Each must be answered whole and in order. */
async function burstUntilThreaded(entry) {
  const posted = vi.spyOn(Worker.prototype, 'postMessage')
  const queue = createReadingQueue(entry)
  onTestFinished(() => {
    queue.close()
    posted.mockRestore()
  })
  const burst = async () =>
    expect((await Promise.all(TEXTS.map(queue.read))).map((one) => JSON.parse(one))).toEqual(ANSWERS)
  while (posted.mock.calls.length === 0) await burst()
  return { queue, posted, burst }
}

test('under load the second thread gives each caller its own answer, and a lone text stays here', async () => {
  const outDir = temporaryFolder()
  const ssr = fileURLToPath(new URL('./reader-thread.ts', import.meta.url))
  await build({
    configFile: false,
    logLevel: 'silent',
    publicDir: false,
    ssr: { noExternal: true },
    build: { ssr, outDir, rolldownOptions: { output: { entryFileNames: 'thread.mjs' } } },
  })
  const { queue, posted } = await burstUntilThreaded(pathToFileURL(join(outDir, 'thread.mjs')))
  posted.mockClear()
  expect(JSON.parse(await queue.read(TEXTS[0]))).toEqual(ANSWERS[0])
  expect(posted).not.toHaveBeenCalled()
})

test('a thread that dies loses no request and logs no sentence', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => logged.mockRestore())
  const dying = `import { parentPort } from 'node:worker_threads'
    parentPort.on('message', (texts) => { throw new RangeError(texts[0]) }).postMessage([])`
  const { burst } = await burstUntilThreaded(new URL(`data:text/javascript,${encodeURIComponent(dying)}`))
  await burst()
  expect(logged.mock.calls).toEqual([["The reader's thread stopped with RangeError. The server reads alone."]])
})
