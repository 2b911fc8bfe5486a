import { Worker } from 'node:worker_threads'
import { grammarAnswer } from './grammar-answer.ts'

/** Enough texts to be worth a message to the other thread, and few enough that both threads stay busy. */
const BATCH = 6

interface Job {
  text: string
  resolve: (answer: string) => void
  reject: (error: unknown) => void
}

/**
 * Reads texts back to back, once the event loop has taken in every request that is ready: system calls between readings
 * would push the reader out of the CPU's caches. A request that comes alone waits for nothing.
 *
 * Given the built `reader-thread.ts`, it starts that at the first full batch and sends it the batches from then on, so
 * that HTTP and reading each have a core. If the thread dies, its work is done here.
 */
export function createReadingQueue(threadEntry: URL | undefined) {
  let waiting: Job[] = []
  const sent: Job[][] = []
  let thread: Worker | undefined
  let isReady = false

  function startThread(entry: URL): Worker {
    const worker = new Worker(entry)
    worker.on('message', (answers: string[]) => {
      isReady = true
      const jobs = sent.shift() ?? []
      for (let at = 0; at < jobs.length; at++) jobs[at]?.resolve(answers[at] as string)
    })
    // The error's message could quote a sentence.
    worker.on('error', ({ name }) => console.error(`The reader's thread stopped with ${name}. The server reads alone.`))
    worker.on('exit', () => {
      isReady = false
      readHere(sent.splice(0).flat())
    })
    return worker
  }

  function flush(): void {
    const jobs = waiting
    waiting = []
    const isBusy = jobs.length >= BATCH || (jobs.length > 0 && sent.length > 0)
    if (isBusy && threadEntry) thread ??= startThread(threadEntry)
    if (isBusy && isReady) {
      sent.push(jobs)
      thread?.postMessage(jobs.map(({ text }) => text))
    } else readHere(jobs)
  }

  /** The answer to a text, as JSON. */
  function read(text: string): Promise<string> {
    return new Promise((resolve, reject) => {
      const count = waiting.push({ text, resolve, reject })
      if (count === 1) setImmediate(flush)
      else if (count === BATCH && isReady) flush()
    })
  }

  return { read, close: () => void thread?.terminate() }
}

export type ReadingQueue = ReturnType<typeof createReadingQueue>

function readHere(jobs: Job[]): void {
  for (const { text, resolve, reject } of jobs) {
    try {
      resolve(grammarAnswer(text))
    } catch (error) {
      reject(error)
    }
  }
}
