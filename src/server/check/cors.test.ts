import { expect, test } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { serviceHost } from '../testing/service-host.ts'
import { checkCors } from './cors.ts'
import { createPage } from './page.ts'
import { checkRpc } from './rpc.ts'

const ORIGIN = 'http://swap.example'
/** Takes the tests' own hosts for remote ones. */
const page = { origin: ORIGIN, needsCors: () => true }

const allowing = (origin, more = {}) => ({ headers: { 'access-control-allow-origin': origin, ...more } })
const JSON_BODIES = { 'access-control-allow-headers': 'Origin, Content-Type' }
const OPEN = allowing('*', JSON_BODIES)

test.each([
  ['any origin', OPEN, OPEN, 'ok', ORIGIN],
  ['our origin', allowing(ORIGIN, { 'access-control-allow-headers': '*' }), allowing(ORIGIN), 'ok', ORIGIN],
  ['no headers', {}, {}, 'fail', 'the preflight of POST has no Access-Control-Allow-Origin'],
  ['headers on the preflight only', OPEN, {}, 'fail', 'the reply has no Access-Control-Allow-Origin'],
  ['a refused preflight', { ...OPEN, status: 405 }, OPEN, 'fail', 'got status 405'],
  ['a redirected preflight', { ...allowing('*', { location: '/' }), status: 307 }, OPEN, 'fail', 'got status 307'],
  ['a dropped preflight', undefined, OPEN, 'fail', 'No answer'],
  ['no leave for JSON', allowing('*'), OPEN, 'fail', 'does not allow the content-type header'],
  ['another origin', OPEN, allowing('https://other.example'), 'fail', 'allows “https://other.example”'],
  ['the header twice', OPEN, allowing(['*', '*']), 'fail', 'allows “*, *”'],
])('an RPC with %s', async (_name, preflight, reply, status, words) => {
  const host = await serviceHost(({ method }) =>
    method === 'OPTIONS' ? preflight : { ...reply, body: { result: '0x2105' } },
  )
  expect(await checkRpc(page, networkBySlug('base'), host.url)).toMatchObject([
    { check: 'rpc', status: 'ok' },
    { check: 'cors', subject: host.url, status, message: expect.stringContaining(words) },
  ])
  expect(host.requests.map(({ headers }) => headers.origin)).toEqual([ORIGIN, ORIGIN])
})

test('a method other than POST needs leave of its own', async () => {
  const { url } = await serviceHost(() => OPEN)
  const [finding] = await checkCors(page, { url, reply: url, preflights: [{ url, method: 'DELETE' }] })
  expect(finding).toMatchObject({ status: 'fail', message: expect.stringContaining('DELETE does not allow that') })
})

test('a redirect to another host fails, while an error page or plain http is a note', async () => {
  const open = await serviceHost(() => OPEN)
  const moved = await serviceHost(() => ({ ...allowing('*', { location: open.url }), status: 302 }))
  const busy = await serviceHost(() => ({ status: 429 }))
  const judged = async ({ url }, origin = ORIGIN) => (await checkCors({ ...page, origin }, { url, reply: url }))[0]
  expect(await judged(moved)).toMatchObject({ status: 'fail', message: expect.stringContaining(open.url) })
  expect(await judged(busy)).toMatchObject({ status: 'note', message: expect.stringContaining('429') })
  expect(await judged(open, 'https://swap.example')).toMatchObject({ status: 'note' })
})

test('only loopback is exempt', () => {
  const { needsCors } = createPage(ORIGIN)
  expect(['http://localhost:1', 'http://127.0.0.2/rpc', 'http://[::1]:8545'].filter(needsCors)).toEqual([])
  expect(['https://rpc.example', 'http://127.0.0.1.example', 'http://localhost@rpc.example'].every(needsCors)).toBe(
    true,
  )
})
