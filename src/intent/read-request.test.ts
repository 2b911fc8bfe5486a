import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { readRequest } from './read-request.ts'
import { READ_OPTIONS } from './testing/read-sentence.ts'

// Model-written, model-labelled sentences of every kind of request. A line has its `request`, or `warns`.

function listEnglish(file) {
  const lines = readFileSync(new URL(`./testing/${file}`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
  return lines.map((line) => JSON.parse(line)).filter(({ lang = 'en' }) => lang === 'en')
}

describe.each(['requests.jsonl', 'blind-requests.jsonl'])('%s', (file) => {
  test.each(listEnglish(file))('$text', ({ text, warns, request: meant }) => {
    const { request, warnings } = readRequest(text, READ_OPTIONS)
    if (warns) expect(warnings).not.toEqual([])
    else expect([request, warnings.length > 0]).toEqual([meant, meant.kind === 'unsupported'])
  })
})

test.each(['but keep 1 ETH for gas', 'and 1 ETH'])(
  'an exception is never what is sold, though “%s” is not understood',
  (rest) => {
    const { request, warnings } = readRequest(`sell everything for USDC except WETH ${rest}`, READ_OPTIONS)
    expect([request.orders[0].sellToken, warnings.length > 0]).toEqual([undefined, true])
  },
)
