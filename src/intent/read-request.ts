import { intentLink } from './link.ts'
import { readSentence } from './read-sentence.ts'
import type { ReadOptions, RequestReading, Warning } from './reading.ts'

/** Reads a request from plain English. Every word fills a field, is known to change nothing, or gets a warning. */
export function readRequest(text: string, options: ReadOptions): RequestReading<Warning> {
  const reading = readSentence(text, options)
  if (reading.intent === 'unknown')
    return { language: 'en', request: { kind: 'none' }, entities: [], warnings: [], link: intentLink(text) }
  const { draft, entities, warnings, link } = reading
  return { language: 'en', request: { kind: 'trade', orders: [draft] }, entities, warnings, link }
}
