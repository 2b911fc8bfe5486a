import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readSentence } from './read-sentence.ts'

const labelled = readFileSync(new URL('./testing/intents.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

describe('the model-labelled sentences', () => {
  test.each(labelled)('$text', ({ text, draft, warns }) => {
    const reading = readSentence(text)
    if (warns) expect(reading.warnings?.length).toBeGreaterThan(0)
    else if (draft) expect([reading.draft, reading.warnings]).toEqual([draft, []])
    else expect(reading).toEqual({ intent: 'unknown', entities: [] })
  })
})
