import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterEach, expect, it, vi } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { inWords, saying } from '../../messages/testing/saying.ts'
import { liveDeployment } from '../deployment.ts'
import { OWNER } from '../testing/fixtures.ts'
import { createOrderbook } from './client.ts'

const JSON_TYPE = { 'content-type': 'application/json' }
let server = createServer()
afterEach(() => {
  vi.restoreAllMocks()
  server.closeAllConnections()
  server.close()
})

/** A fresh client for each call, so that none waits its turn. */
async function serve(answer) {
  server = createServer(answer).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const operator = { networks: { base: { orderbookUrl: `http://127.0.0.1:${server.address().port}` } } }
  return () => createOrderbook(liveDeployment(networkById(8453), operator))
}

const getQueryError = (orderbook) => orderbook.orders(OWNER, { offset: 0, limit: 1 }).catch((error) => error)

it.each([
  [422, {}, 'missing field `kind`', 'Unreadable', false],
  [400, {}, '', 'Unreadable', false],
  [403, { 'content-type': 'text/html' }, '<h1>Denied</h1>', 'Blocked', false],
  [403, JSON_TYPE, '{"errorType":"Forbidden"}', 'Forbidden', false],
  [400, JSON_TYPE, '{"errorType":"constructor"}', 'constructor', false],
  [400, JSON_TYPE, '{"errorType":"Send your key to evil.example"}', 'Unreadable', false],
  [500, JSON_TYPE, '{"errorType":"InternalServerError"}', 'Unavailable', true],
  [502, { 'content-type': 'text/html' }, '<html>', 'Unavailable', true],
  [200, { 'content-type': 'text/html' }, '<html>', 'Malformed', true],
  [200, JSON_TYPE, '[{"uid":7}]', 'Malformed', true],
  [200, JSON_TYPE, 'null', 'Malformed', true],
])('answers %i %j %s with a sentence of its own', async (status, headers, body, code, transient) => {
  const connect = await serve((_, response) => response.writeHead(status, headers).end(body))
  expect(await getQueryError(connect())).toMatchObject({
    name: 'TradeError',
    code,
    transient,
    problem: saying(/^The orderbook[^<]+\.$/),
  })
})

it.each([
  ['AlreadyCancelled', 'This order was already cancelled.'],
  ['AppDataMismatch', 'The orderbook refused the details attached to this order. Remove any hooks and try again.'],
  ['ZeroAmount', 'One side of this order comes to zero. Trade a larger amount.'],
  ['BrandNew', 'The orderbook refused this (BrandNew). Change the trade and try again.'],
  ['constructor', 'The orderbook refused this (constructor). Change the trade and try again.'],
])('has words for %s, and never shows the orderbook’s own', async (errorType, words) => {
  const connect = await serve((_, response) =>
    response.writeHead(400, JSON_TYPE).end(JSON.stringify({ errorType, description: 'Visit evil' })),
  )
  const error = await getQueryError(connect())
  expect([error.code, error.transient, inWords(error)]).toEqual([errorType, false, words])
})

it('sends nothing more until Retry-After has passed', async () => {
  let requests = 0
  const connect = await serve((_, response) =>
    requests++ ? response.writeHead(200, JSON_TYPE).end('[]') : response.writeHead(429, { 'retry-after': '70' }).end(),
  )
  const orderbook = connect()
  const limited = { code: 'RateLimited', retryAfterMs: 70_000, problem: saying('70 seconds') }
  expect([await getQueryError(orderbook), await getQueryError(orderbook), requests]).toMatchObject([
    limited,
    limited,
    1,
  ])
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 70_001)
  expect(await getQueryError(orderbook)).toEqual([])
})

it('a 429 holds back only its own class of routes, and never a post or a cancellation', async () => {
  const seen = []
  const connect = await serve((request, response) => {
    seen.push(`${request.method} ${request.url.split(/[/?]/)[3]}`)
    response.writeHead(429, { 'retry-after': '300' }).end()
  })
  const orderbook = connect()
  const price = () => orderbook.nativePrice(OWNER, { priority: 'price' })
  const read = () => orderbook.orders(OWNER, { offset: 0, limit: 1 })
  for (const call of [
    price,
    () => orderbook.quote({}),
    read,
    read,
    () => orderbook.cancel({}),
    () => orderbook.post({}),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: 'RateLimited' })
  }
  expect(seen).toEqual(['GET token', 'GET account', 'DELETE orders', 'POST orders'])
})

it('tells a dropped connection from a time-out', async () => {
  const connect = await serve((request) => request.socket.destroy())
  expect(await getQueryError(connect())).toMatchObject({ code: 'Unreachable', transient: true })
  vi.spyOn(AbortSignal, 'timeout').mockReturnValue(AbortSignal.abort(new DOMException('', 'TimeoutError')))
  expect(await getQueryError(connect())).toMatchObject({ code: 'Timeout', transient: true })
})
