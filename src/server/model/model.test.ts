import { describe, expect, test, vi } from 'vitest'
import { readSentence } from '../../intent/read-sentence.ts'
import { claims, MODEL_KEY, modelHost } from '../testing/model-host.ts'
import { EXAMPLE, testServer } from '../testing/test-server.ts'

const SLANG = 'swap 100 USDC for ETH on Base frobnicatingly'
const QUOTES = { amount: '100', sellToken: 'USDC', buyToken: 'ETH', chain: 'Base' }
const FILLER = { filler: ['frobnicatingly'] }
const GOOD = JSON.stringify(claims(QUOTES, FILLER))

const log = vi.spyOn(console, 'error').mockImplementation(() => {})

async function setUp(answer, env = {}) {
  const host = await modelHost(answer)
  return { host, ...(await testServer({ ...host.env, ...env })) }
}

async function reading(text, answer, env) {
  const { data } = await (await setUp(answer, env)).ask(text)
  for (const { raw, start, end } of data.entities) expect(text.slice(start, end)).toBe(raw)
  return { ...data, codes: data.warnings?.map(({ code }) => code) }
}

test('is asked only what the grammar cannot read, and only once', async () => {
  const { host, ask } = await setUp(GOOD)
  await ask(EXAMPLE)
  await Promise.all([ask(SLANG), ask(SLANG)])
  const hit = await ask(`  ${SLANG.toUpperCase()}`)
  expect(hit.headers['x-ophis-cache']).toBe('hit')
  expect(hit.data.entities[3]).toEqual({ type: 'chain', value: 'base', raw: 'BASE', start: 27, end: 31 })
  expect(host.calls).toMatchObject([
    {
      path: '/v1/chat/completions',
      authorization: `Bearer ${MODEL_KEY}`,
      body: { model: 'qwen3.6-27b', temperature: 0, messages: [{ role: 'system' }, { role: 'user', content: SLANG }] },
    },
  ])
})

test.each([GOOD, `\`\`\`json\n${GOOD}\n\`\`\``, `<think>Is it {"intent": "unknown"}?</think>\n${GOOD}`])(
  'a good answer with wrong offsets completes the reading %#',
  async (answer) => {
    expect(await reading(SLANG, answer)).toMatchObject({ ...readSentence(EXAMPLE), warnings: [] })
  },
)

test('a trade that the grammar did not see is filled in, with a warning', async () => {
  const text = "don't swap 1,5 ether for usdc"
  const read = await reading(
    text,
    claims({ amount: '1,5', sellToken: 'ether', buyToken: 'USDC' }, { filler: ['swap', 'for'] }),
  )
  expect(read.warnings).toMatchObject([{ code: 'unread_words', start: 0, end: 5 }, { code: 'ambiguous' }])
  expect(read.link).toContain('intent=')
  expect(read.draft).toEqual({
    type: 'market',
    sellToken: 'ETH',
    buyToken: 'USDC',
    amount: '1.5',
    amountUnit: 'token',
    amountSide: 'sell',
  })
})

describe('the model is not trusted', () => {
  test.each([
    ['a token', { buyToken: 'WBTC' }],
    ['a number', { amount: '1000' }],
    ['part of a number', { amount: '10' }],
    ['a word that is no token', { buyToken: 'frobnicatingly' }],
    ['an address', { buyToken: '0x9008D19f58AAbD9eD0D60971565AA8510560ab41' }],
  ])('to bring in %s', async (_name, invented) => {
    expect(await reading(SLANG, claims({ ...QUOTES, ...invented }, FILLER))).toMatchObject(readSentence(SLANG))
  })

  test.each(['$100', '100k', '1 100', '-100', '100.5', '100%'])('to cut 100 out of %s', async (size) => {
    const read = await reading(`I never sold ${size} USDC`, claims({ amount: '100', sellToken: 'USDC' }))
    expect(read.draft).toEqual({ type: 'market', sellToken: 'USDC' })
  })

  test('for a value or a recipient', async () => {
    const answer = claims({ ...QUOTES, recipient: 'other.eth' })
    answer.entities[0].value = '999'
    expect((await reading(SLANG, answer)).draft).toEqual(readSentence(EXAMPLE).draft)
  })

  test('to turn the trade around in silence', async () => {
    const answer = claims({ ...QUOTES, sellToken: 'ETH', buyToken: 'USDC' }, FILLER)
    expect((await reading(SLANG, answer)).codes).toEqual(['ambiguous'])
    expect(await reading(EXAMPLE, answer, { INTENT_PARSER: 'model' })).toMatchObject(readSentence(EXAMPLE))
  })

  test.each([
    'swap 100 USDC for ETH on Solana',
    'swap 100 USDC for ETH when gas is below 10 gwei',
    'swap 100 USDC for ETH on Base frobnicating 7',
  ])('to remove the warning of: %s', async (text) => {
    const expected = readSentence(text).warnings
    expect(expected).not.toEqual([])
    for (const answer of [
      claims({ sellToken: 'USDC', buyToken: 'ETH' }, { filler: text.split(' ') }),
      { intent: 'unknown', entities: [] },
    ]) {
      expect((await reading(text, answer, { INTENT_PARSER: 'model' })).warnings).toContainEqual(expected.at(-1))
    }
  })

  test('to pass over words in silence', async () => {
    const text = 'swap 100 USDC for ETH on Base to my brother'
    expect((await reading(text, claims(QUOTES))).codes).toEqual(['unread_words'])
  })
})

test.each([
  ['500', (response) => response.writeHead(500).end(`${MODEL_KEY} ${SLANG}`), 502, 'UPSTREAM'],
  ['a dropped connection', (response) => response.destroy(), 502, 'UPSTREAM'],
  ['prose', `Sure! You said ${SLANG}`, 502, 'INVALID_JSON'],
  ['another shape', { intent: 'bridge', entities: [] }, 502, 'INVALID_JSON'],
  ['too much', ' '.repeat(300_000) + GOOD, 502, 'INVALID_JSON'],
  ['half a body, slowly', (response) => response.write('{"choices":'), 504, 'TIMEOUT'],
])('a model that answers with %s', async (_name, answer, status, code) => {
  const [auto, strict] = [await setUp(answer), await setUp(answer, { INTENT_PARSER: 'model' })]
  const [fallback, failure] = await Promise.all([auto.ask(SLANG), strict.ask(SLANG)])
  expect(fallback.data).toEqual(readSentence(SLANG))
  expect(failure).toMatchObject({ status, ok: false, error: { code } })
  expect(JSON.stringify([failure, log.mock.calls])).not.toMatch(new RegExp(`${MODEL_KEY}|USDC`))

  for (const { host, ask } of [auto, strict]) {
    host.answer = GOOD
    const again = await ask(SLANG)
    expect([again.data.warnings, again.headers['x-ophis-cache']]).toEqual([[], undefined])
  }
})

test('calls are capped per minute', async () => {
  const { host, ask, clock } = await setUp(GOOD, { INTENT_MODEL_CALLS_PER_MINUTE: '2' })
  for (const text of ['one', 'two', 'three']) expect((await ask(text)).status).toBe(200)
  expect(host.calls).toHaveLength(2)
  clock.ms = 60_000
  await ask('three')
  expect(host.calls).toHaveLength(3)
})

test('INTENT_PARSER=grammar never calls it, and INTENT_PARSER=model needs a key', async () => {
  const { host, ask } = await setUp(GOOD, { INTENT_PARSER: 'grammar' })
  expect([(await ask(SLANG)).data, host.calls]).toEqual([readSentence(SLANG), []])
  const keyless = await setUp(GOOD, { INTENT_PARSER: 'model', INTENT_MODEL_KEY: '' })
  expect(await keyless.ask()).toMatchObject({ status: 500, error: { code: 'UPSTREAM' } })
})
