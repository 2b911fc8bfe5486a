import type * as z from 'zod'
import { readSentence } from '../../intent/read-sentence.ts'
import type { Reading } from '../../intent/reading.ts'
import type { answerSchema } from './schemas.ts'

/** Typed by the published schema, so that a reading which outgrows it fails to compile. */
export function answerJson(data: Reading): string {
  return JSON.stringify({ ok: true, data } satisfies z.infer<typeof answerSchema>)
}

export const grammarAnswer = (text: string) => answerJson(readSentence(text))
