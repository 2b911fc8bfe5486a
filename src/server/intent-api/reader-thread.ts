// The second thread of `reading-queue.ts`. It answers each batch of texts in order, and first says that it is ready.
import { parentPort } from 'node:worker_threads'
import { grammarAnswer } from './grammar-answer.ts'

parentPort?.on('message', (texts: string[]) => parentPort?.postMessage(texts.map(grammarAnswer)))
parentPort?.postMessage([])
