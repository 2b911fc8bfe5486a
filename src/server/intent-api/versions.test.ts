import { readFileSync } from 'node:fs'
import Ajv from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { claims, modelHost } from '../testing/model-host.ts'
import { EXAMPLE, testServer } from '../testing/test-server.ts'
import { answerSchema } from './schemas.ts'
import { readVersion1 } from './version-1.ts'

/** Monday 21 December 2026, at noon in UTC. */
const NOW = 1_797_854_400

async function setUp(env) {
  const server = await testServer({ RATE_LIMIT_PER_MINUTE: '0', ...env })
  return { ...server, post: (body) => server.send({ body: JSON.stringify(body) }) }
}

const readCases = (name) =>
  readFileSync(new URL(`../../intent/testing/${name}.jsonl`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))

const REQUESTS = readCases('requests').map(({ text }) => text)

describe('version 2', () => {
  test('gives the request, and choices for a doubt', async () => {
    const { post } = await setUp()
    const { data } = await post({ text: 'cancel my ETH buys', version: 2, language: 'es' })
    expect(data).toMatchObject({ version: 2, language: 'en', warnings: [], link: expect.stringContaining('intent=') })
    expect(data.request).toEqual({ kind: 'cancel', tokens: ['ETH'], side: 'buy' })
    const doubt = await post({ text: 'buy $50 of ETH weekly', version: 2 })
    expect(doubt.data.warnings[0].choices[0]).toEqual({
      label: 'For 4 weeks',
      text: 'buy $50 of ETH weekly for 4 weeks',
    })
  })

  test('words a doubt in the language that is sent, or else in the sentence’s, and version 1 in English', async () => {
    const { post } = await setUp()
    const getDoubt = async (body) => (await post(body)).data.warnings[0]
    const { message, choices } = await getDoubt({ text: 'buy $50 of ETH weekly', version: 2, language: 'ru' })
    expect([message, choices[0].label]).toEqual([expect.stringMatching(/[а-я]/), expect.stringMatching(/4 нед/)])
    const text = 'продай 1,500 USDC за ETH'
    expect((await getDoubt({ text, version: 2 })).message).toMatch(/[а-я]/)
    expect((await getDoubt({ text, version: 2, language: 'en' })).message).not.toMatch(/[а-я]/)
    expect((await getDoubt({ text, language: 'ru' })).message).not.toMatch(/[а-я]/)
  })

  test.each([
    [{ version: 3 }, '"version" must be 1 or 2'],
    [{ version: '2' }, '"version" must be 1 or 2'],
    [{ now: NOW * 1000 }, 'not milliseconds'],
    [{ now: 'today' }, '"now" must be'],
    [{ now: -1 }, '"now" must be'],
    [{ timeZone: 'Mars/Olympus' }, 'IANA name'],
    [{ timeZone: 1 }, 'IANA name'],
    [{ language: 'it' }, 'one of en, es, pt, fr, de, ru, zh'],
  ])('refuses %j', async (fields, reason) => {
    const { post } = await setUp()
    const error = { code: 'BAD_INPUT', message: expect.stringContaining(reason) }
    expect(await post({ text: EXAMPLE, version: 2, ...fields })).toMatchObject({ status: 400, error })
  })

  test('a cache hit is read against its own time, zone and version', async () => {
    const { post } = await setUp()
    const text = 'sell 1 ETH for USDC tomorrow at 9am'
    const answers = []
    for (const fields of [{ now: NOW }, { now: NOW + 86_400 }, { now: NOW, timeZone: 'Asia/Tokyo' }])
      answers.push(await post({ text, version: 2, ...fields }))
    expect(answers.map(({ headers }) => headers['x-ophis-cache'])).toEqual([undefined, 'hit', 'hit'])
    expect(answers.map(({ data }) => (data.request.orders[0].startsAt - NOW) / 3600)).toEqual([21, 45, 12])
    expect((await post({ text })).data).toEqual(readVersion1(text))
  })

  test('is what the OpenAPI document describes', async () => {
    const { app, post } = await setUp()
    const { IntentRequest, IntentAnswer } = (await (await app.request('/openapi.json')).json()).components.schemas
    const ajv = new Ajv()
    for (const text of REQUESTS) {
      const body = { text, version: 2, now: NOW, timeZone: 'UTC', language: 'en' }
      const { ok, data } = await post(body)
      expect([ajv.validate(IntentRequest, body), ajv.validate(IntentAnswer, { ok, data })], text).toEqual([true, true])
    }
  })
})

describe('version 1', () => {
  test.each(readCases('intents'))('$text', ({ text, draft, code }) => {
    const reading = readVersion1(text)
    if (code) expect(reading.warnings?.map((warning) => warning.code)).toContain(code)
    else if (draft) expect([reading.draft, reading.warnings]).toEqual([draft, []])
    else expect(reading).toEqual({ intent: 'unknown', entities: [] })
  })

  test('passes over the fields of version 2', async () => {
    const { post } = await setUp()
    for (const version of [undefined, 1])
      expect((await post({ text: EXAMPLE, version, now: 'x', timeZone: 1, language: 'it' })).data).toEqual(
        readVersion1(EXAMPLE),
      )
  })

  test.each([
    ['sell 30 LINK and 2 AAVE for USDT', 'several_actions'],
    ['split 900 DAI between LINK and UNI', 'several_actions'],
    ['sell everything for USDC', 'several_actions'],
    ['sell all but 0.1 ETH for USDC', 'ambiguous'],
    ['swap 45 LINK on Ethereum for USDC on Ink', 'cross_chain'],
    ['sell 1 ETH for USDC 10% above market', 'unsupported_condition'],
    ['swap 1 ETH for USDC in 2 hours', 'unsupported_condition'],
    ['sell 25 LINK at $31, good through Thursday', 'unsupported_condition'],
    ['dry run: trade 90 OP for USDT', 'unsupported_condition'],
  ])('warns of what its draft cannot hold: %s', async (text, code) => {
    const { post } = await setUp()
    expect((await post({ text, version: 2 })).data.warnings).toEqual([])
    const { data } = await post({ text })
    expect(data.warnings.map((warning) => warning.code)).toEqual([code])
    expect(data.link).toContain('intent=')
  })

  test('has no warning for a question', () => {
    expect(readVersion1('how much DAI would 3 WETH get me?').warnings).toEqual([])
  })

  test.each(['cancel all my orders', 'price of ETH', 'stake 1 ETH', 'bridge 320 DAI to Gnosis'])(
    'does not know: %s',
    (text) => {
      expect(readVersion1(text)).toEqual({ intent: 'unknown', entities: [] })
    },
  )

  test('gives nothing that its schema lacks', async () => {
    const { post } = await setUp()
    for (const text of [...REQUESTS, 'sell ETH for $4000']) {
      const { ok, data } = await post({ text })
      // Parsing drops unknown fields.
      expect(answerSchema.parse({ ok, data }).data, text).toEqual(data)
      expect(data.draft?.sellToken, text).not.toBe('*')
    }
  })
})

describe('the model', () => {
  const QUOTES = { amount: '100', sellToken: 'USDC', buyToken: 'ETH' }
  const ANSWER = claims(QUOTES, { filler: ['frobnicatingly'] })

  test('completes one plain order, which stays a dry run in both versions', async () => {
    const { post } = await setUp((await modelHost(ANSWER)).env)
    const text = 'dry run: swap 100 USDC for ETH frobnicatingly'
    expect((await post({ text, version: 2 })).data).toMatchObject({ request: { quoteOnly: true }, warnings: [] })
    expect((await post({ text })).data.warnings).toMatchObject([{ code: 'unsupported_condition' }])
  })

  test.each([
    'cancel my 100 USDC to ETH order',
    'send 100 USDC to my ETH wallet at bob.eth',
    'swap 100 USDC and 5 LINK for ETH frobnicatingly',
    'swap 100 USDC on Base for ETH on Ink frobnicatingly',
  ])('changes nothing in: %s', async (text) => {
    const [grammar, model] = [await setUp(), await setUp({ ...(await modelHost(ANSWER)).env, INTENT_PARSER: 'model' })]
    for (const version of [1, 2])
      expect((await model.post({ text, version })).data).toEqual((await grammar.post({ text, version })).data)
  })
})
