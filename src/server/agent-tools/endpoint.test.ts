import { once } from 'node:events'
import { request } from 'node:http'
import { Hono } from 'hono'
import { expect, onTestFinished, test } from 'vitest'
import { serve } from './testing/serve.ts'

const PING = { jsonrpc: '2.0', id: 1, method: 'ping' }
const HEADERS = { 'content-type': 'application/json', accept: 'application/json, text/event-stream' }

async function start(env, options) {
  const server = await serve(env, options)
  onTestFinished(server.close)
  const post = (body, headers = {}) =>
    fetch(`${server.url}/mcp`, { method: 'POST', headers: { ...HEADERS, ...headers }, body: JSON.stringify(body) })
  return { ...server, post }
}

test('a browser may call from an allowed origin only', async () => {
  const { post, connect } = await start({ ALLOWED_ORIGINS: 'https://friend.example' })
  await expect(connect({ origin: 'https://stranger.example' })).rejects.toMatchObject({ code: 403 })
  const { headers } = await post(PING, { origin: 'https://friend.example' })
  expect(Object.fromEntries(headers)).toMatchObject({
    'access-control-allow-origin': 'https://friend.example',
    'cache-control': 'no-store',
    'x-plainswap-mode': 'live',
  })
  expect(headers.has('mcp-session-id')).toBe(false)
})

test('the rate limit is one with that of the intent API', async () => {
  const clock = { ms: 0 }
  const { url, post } = await start({ RATE_LIMIT_PER_MINUTE: '2' }, { now: () => clock.ms })
  await fetch(`${url}/api/intent`, { method: 'POST', body: '{"text": "hello"}' })
  expect((await post(PING)).status).toBe(200)
  const { status, headers } = await post(PING)
  expect([status, headers.get('retry-after'), headers.get('x-plainswap-mode')]).toEqual([429, '60', 'live'])
  clock.ms = 60_000
  expect((await post(PING)).status).toBe(200)
})

test('a request is one POST of one message, of 8 KiB at most', async () => {
  const { url, post } = await start()
  const refusal = async (body) => (await (await post(body)).json()).error.message
  expect(await refusal([PING, { ...PING, id: 2 }])).toBe('Send one message in each request.')
  expect(await refusal({ ...PING, id: 'x'.repeat(8192) })).toBe('The body is over 8 KiB.')
  expect((await post({ hello: 1 })).status).toBe(400)
  expect((await fetch(`${url}/mcp`)).status).toBe(405)
})

test('in Practice, a name that is not a loopback one is refused', async () => {
  const { app, url } = await start({}, { sandbox: new Hono() })
  const headers = { ...HEADERS, origin: 'http://rebound.example' }
  // In process: nothing is sent to that name.
  const response = await app.request('http://rebound.example/mcp', {
    method: 'POST',
    headers,
    body: JSON.stringify(PING),
  })
  expect([response.status, response.headers.get('x-plainswap-mode')]).toEqual([403, 'practice'])
  const own = request(`${url}/mcp`, { method: 'POST', headers: { ...HEADERS, host: '127.0.0.2' } })
  const [answer] = await once(own.end(JSON.stringify(PING)), 'response')
  expect(answer.resume().statusCode).toBe(200)
})
