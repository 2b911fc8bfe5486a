import Ajv from 'ajv/dist/2020.js'
import { describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { EXAMPLE, testServer } from '../testing/test-server.ts'

const HEADERS = {
  'cache-control': 'no-store',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
  'referrer-policy': 'no-referrer',
}

test('answers the version 1 contract', async () => {
  const { ask } = await testServer()
  const answer = await ask(EXAMPLE)
  expect(answer).toMatchObject({ status: 200, headers: HEADERS, ok: true, data: { intent: 'swap', warnings: [] } })
  expect(answer.data.entities).toEqual([
    { type: 'amount', value: '100', raw: '100', start: 5, end: 8 },
    { type: 'sellToken', value: 'USDC', raw: 'USDC', start: 9, end: 13 },
    { type: 'buyToken', value: 'ETH', raw: 'ETH', start: 18, end: 21 },
    { type: 'chain', value: 'base', raw: 'Base', start: 25, end: 29 },
  ])
  expect((await ask('hello world')).data).toEqual({ intent: 'unknown', entities: [] })
  expect((await ask('a'.repeat(280))).status).toBe(200)
})

test.each([
  ['{', 'not valid JSON'],
  ['', 'not valid JSON'],
  ['null', 'must be a JSON object'],
  ['{}', 'is missing'],
  ['{"text": 7}', 'must be a string'],
  ['{"text": ""}', 'is blank'],
  ['{"text": " \\u00a0\\n"}', 'is blank'],
  [JSON.stringify({ text: 'a'.repeat(281) }), 'over 280'],
  [JSON.stringify({ text: '🙂'.repeat(141) }), 'over 280'],
  [JSON.stringify({ text: EXAMPLE, padding: 'a'.repeat(8192) }), 'over 8 KiB'],
])('refuses bad body %#', async (body, reason) => {
  const { send } = await testServer()
  for (const headers of [{}, { 'content-length': String(Buffer.byteLength(body)) }]) {
    expect(await send({ body, headers })).toMatchObject({
      status: 400,
      headers: HEADERS,
      ok: false,
      error: { code: 'BAD_INPUT', message: expect.stringContaining(reason) },
    })
  }
})

test('refuses an endless body without reading on', async () => {
  const { send } = await testServer()
  const body = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1024)) })
  expect((await send({ body, duplex: 'half' })).error.message).toContain('over 8 KiB')
})

test('refuses other methods', async () => {
  const { send } = await testServer()
  expect(await send({ method: 'GET' })).toMatchObject({
    status: 405,
    headers: { ...HEADERS, allow: 'POST, OPTIONS' },
    error: { code: 'BAD_INPUT' },
  })
})

describe('the cache', () => {
  const isHit = ({ headers }) => headers['x-ophis-cache'] === 'hit'

  test('gives what a miss would, for the text just sent', async () => {
    const [warm, cold] = [await testServer(), await testServer()]
    const text = `   ${EXAMPLE.toUpperCase()} `
    await warm.ask(EXAMPLE)
    const [hit, miss] = [await warm.ask(text), await cold.ask(text)]
    expect([isHit(hit), isHit(miss)]).toEqual([true, false])
    expect(hit.data).toEqual(miss.data)
  })

  const via = (name, value, from = '10.0.0.1') => ({ from, headers: { [name]: value } })
  const TRUSTED = { CLIENT_IP_HEADER: 'x-real-ip' }

  test.each([
    ['two addresses', {}, { from: '192.0.2.1' }, { from: '192.0.2.2' }],
    ['neighbours in one IPv6 network', {}, { from: '2001:db8::1' }, { from: '2001:db8::2' }],
    ['two behind the trusted proxy', TRUSTED, via('x-real-ip', '192.0.2.1'), via('x-real-ip', '192.0.2.2')],
    [
      'two behind a proxy that no setting names',
      {},
      via('x-forwarded-for', '192.0.2.1'),
      via('x-forwarded-for', '::2'),
    ],
    ['one who names the address of another', {}, { from: '192.0.2.1' }, via('x-real-ip', '192.0.2.1')],
  ])('keeps callers apart: %s', async (_name, env, one, other) => {
    const { ask } = await testServer(env)
    const hits = []
    for (const caller of [one, other, one, other]) hits.push(isHit(await ask(EXAMPLE, caller)))
    expect(hits).toEqual([false, false, true, true])
  })

  test('follows a caller from one trusted proxy to the next', async () => {
    const { ask } = await testServer(TRUSTED)
    await ask(EXAMPLE, via('x-real-ip', '192.0.2.1:5001', '10.0.0.1'))
    expect(isHit(await ask(EXAMPLE, via('x-real-ip', '192.0.2.1:5002', '10.0.0.2')))).toBe(true)
  })

  test('is per origin and lasts five minutes', async () => {
    const { ask, clock } = await testServer()
    await ask()
    expect(isHit(await ask(EXAMPLE, { headers: { origin: 'http://localhost' } }))).toBe(false)
    clock.ms = 299_999
    expect(isHit(await ask())).toBe(true)
    clock.ms = 300_001
    expect(isHit(await ask())).toBe(false)
  })
})

test('the OpenAPI document describes what is sent', async () => {
  const { app, ask } = await testServer()
  const document = await (await app.request('/openapi.json')).json()
  expect(parse(await (await app.request('/openapi.yaml')).text())).toEqual(document)

  const ajv = new Ajv()
  const { IntentRequest, IntentAnswer, Error: Refusal } = document.components.schemas
  for (const text of [
    EXAMPLE,
    'hello',
    'swap $5 of USDC for QQZZX',
    'sell 1 ETH for 4000 USDC',
    ' ',
    'a'.repeat(281),
  ]) {
    const { status, headers, ...body } = await ask(text)
    expect(ajv.validate(IntentRequest, { text })).toBe(status === 200)
    expect([ajv.validate(IntentAnswer, body), ajv.validate(Refusal, body)]).toEqual([status === 200, status !== 200])
  }
})
