import { describe, expect, test, vi } from 'vitest'
import { readVersion1 } from '../intent-api/version-1.ts'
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

test("one caller's question is never answered from another's, finished or under way", async () => {
  const { host, ask } = await setUp(GOOD)
  const from = (last) => ask(SLANG, { from: `192.0.2.${last}` })
  const answers = [...(await Promise.all([from(1), from(2)])), await from(3)]
  expect(answers.map(({ headers }) => headers['x-ophis-cache'])).toEqual([undefined, undefined, undefined])
  expect(host.calls).toHaveLength(3)
})

test.each([GOOD, `\`\`\`json\n${GOOD}\n\`\`\``, `<think>Is it {"intent": "unknown"}?</think>\n${GOOD}`])(
  'a good answer with wrong offsets completes the reading %#',
  async (answer) => {
    expect(await reading(SLANG, answer)).toMatchObject({ ...readVersion1(EXAMPLE), warnings: [] })
  },
)

test('words before the trade can be cleared too', async () => {
  expect((await reading(`frobnicatingly ${EXAMPLE}`, GOOD)).warnings).toEqual([])
})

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
    expect(await reading(SLANG, claims({ ...QUOTES, ...invented }, FILLER))).toMatchObject(readVersion1(SLANG))
  })

  test.each(['$100', '100k', '1 100', '-100', '100.5', '100%'])('to cut 100 out of %s', async (size) => {
    const read = await reading(`I never sold ${size} USDC`, claims({ amount: '100', sellToken: 'USDC' }))
    expect(read.draft).toEqual({ type: 'market', sellToken: 'USDC' })
  })

  test('for a value or a recipient', async () => {
    const answer = claims({ ...QUOTES, recipient: 'other.eth' })
    answer.entities[0].value = '999'
    expect((await reading(SLANG, answer)).draft).toEqual(readVersion1(EXAMPLE).draft)
  })

  test('to turn the trade around in silence', async () => {
    const answer = claims({ ...QUOTES, sellToken: 'ETH', buyToken: 'USDC' }, FILLER)
    expect((await reading(SLANG, answer)).codes).toEqual(['ambiguous'])
    expect(await reading(EXAMPLE, answer, { INTENT_PARSER: 'model' })).toMatchObject(readVersion1(EXAMPLE))
  })

  test.each([
    'swap 100 USDC for ETH on Solana',
    'swap 100 USDC for ETH when gas is below 10 gwei',
    'swap 100 USDC for ETH on Base frobnicating 7',
  ])('to remove the warning of: %s', async (text) => {
    const expected = readVersion1(text).warnings
    expect(expected).not.toEqual([])
    for (const answer of [
      claims({ sellToken: 'USDC', buyToken: 'ETH' }, { filler: text.split(' ') }),
      { intent: 'unknown', entities: [] },
    ]) {
      expect((await reading(text, answer, { INTENT_PARSER: 'model' })).warnings).toContainEqual(expected.at(-1))
    }
  })

  const ASIDES = [
    ['ETH fell 10%, sell ETH for USDC', { amount: '10%' }],
    ['sell ETH for USDC, ETH is up 5% today', { amount: '5%' }],
    ['LINK is pumping, sell 100 USDC', { buyToken: 'LINK' }],
  ]

  test.each(ASIDES)('to add to the full reading of: %s', async (text, quotes) => {
    expect(readVersion1(text).warnings).toEqual([])
    const { codes, ...read } = await reading(text, claims(quotes), { INTENT_PARSER: 'model' })
    expect(read).toEqual(readVersion1(text))
  })

  test.each(ASIDES)('to take a field from the remark in: %s', async (sentence, quotes) => {
    for (const text of [`${sentence} frobnicatingly`, `${sentence} when gas is low`]) {
      for (const INTENT_PARSER of ['auto', 'model']) {
        const { codes, ...read } = await reading(text, claims(quotes, FILLER), { INTENT_PARSER })
        expect(read).toEqual(readVersion1(text))
      }
    }
  })

  test('to fill a field from unread words in silence', async () => {
    const read = await reading('sell 100 USDC frobnicatingly LINK', claims({ buyToken: 'LINK' }, FILLER))
    expect([read.draft.buyToken, read.codes]).toEqual(['LINK', ['ambiguous']])
  })

  test.each([
    'sell ETH for USDC because it hit $3000',
    'swap 100 USDC for ETH because Base is down',
    'frobnicated 10%, sell ETH for USDC',
  ])('to clear the words that may make a remark of a field in: %s', async (text) => {
    const answer = claims({ sellToken: readVersion1(text).draft.sellToken }, { filler: text.split(' ') })
    expect((await reading(text, answer)).codes).toContain('unread_words')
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
  expect(fallback.data).toEqual(readVersion1(SLANG))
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
  expect([(await ask(SLANG)).data, host.calls]).toEqual([readVersion1(SLANG), []])
  const keyless = await setUp(GOOD, { INTENT_PARSER: 'model', INTENT_MODEL_KEY: '' })
  expect(await keyless.ask()).toMatchObject({ status: 500, error: { code: 'UPSTREAM' } })
})
