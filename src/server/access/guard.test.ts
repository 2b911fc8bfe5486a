import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EXAMPLE, testServer } from '../testing/test-server.ts'
import { createRateLimit } from './rate-limit.ts'

describe('origins', () => {
  const env = { ALLOWED_ORIGINS: 'https://App.example:443/, https://*.partner.example' }

  test.each([
    ['http://localhost', 200],
    ['https://localhost', 200],
    ['https://app.example', 200],
    ['https://a.partner.example', 200],
    ['https://a.b.partner.example', 200],
    ['http://localhost:81', 403],
    ['http://app.example', 403],
    ['https://appxexample', 403],
    ['https://app.example.other.example', 403],
    ['https://partner.example', 403],
    ['https://notpartner.example', 403],
    ['null', 403],
  ])('%s gets %i', async (origin, status) => {
    const answer = await (await testServer(env)).ask(EXAMPLE, { headers: { origin } })
    expect([answer.status, answer.error?.code, answer.headers['access-control-allow-origin']]).toEqual(
      status === 200 ? [200, undefined, origin] : [403, 'FORBIDDEN', undefined],
    )
  })

  test('an allowed origin preflights for free and can read a refusal', async () => {
    const { send, ask } = await testServer({ ...env, RATE_LIMIT_PER_MINUTE: '1' })
    const headers = { origin: 'https://app.example' }
    const cors = { 'access-control-allow-origin': headers.origin }
    expect(await send({ method: 'OPTIONS', headers })).toMatchObject({
      status: 204,
      headers: { ...cors, 'access-control-allow-headers': 'content-type' },
    })
    expect((await ask(EXAMPLE, { headers })).status).toBe(200)
    expect(await ask(EXAMPLE, { headers })).toMatchObject({ status: 429, headers: cors })
    expect((await send({ method: 'OPTIONS', from: '127.0.0.2', headers: { origin: 'null' } })).status).toBe(403)
  })
})

describe('the limit', () => {
  test('counts 400s, 403s and cache hits, and Retry-After is true', async () => {
    const { ask, clock } = await testServer()
    await ask('')
    clock.ms = 10_500
    await ask(EXAMPLE, { headers: { origin: 'https://elsewhere.example' } })
    for (let sent = 2; sent < 30; sent++) expect((await ask()).status).toBe(200)
    expect(await ask()).toMatchObject({
      status: 429,
      headers: { 'retry-after': '50' },
      error: { code: 'RATE_LIMITED' },
    })
    clock.ms = 59_999
    expect((await ask()).headers['retry-after']).toBe('1')
    clock.ms = 60_000
    expect([(await ask()).status, (await ask()).headers['retry-after']]).toEqual([200, '11'])
  })

  test('passes a request exactly when the last minute has room', async () => {
    const arrivals = fc.array(fc.tuple(fc.nat(40_000), fc.constantFrom('a', 'b')), { maxLength: 80, size: 'max' })
    const property = fc.asyncProperty(arrivals, async (requests) => {
      let time = 0
      const limit = createRateLimit({ perMinute: 3, now: () => time })
      const passed = { a: [], b: [] }
      for (const [gap, key] of requests) {
        time += gap
        const recent = passed[key].filter((at) => at > time - 60_000)
        expect(await limit(key)).toBe(recent.length < 3 ? 0 : recent[0] + 60_000 - time)
        if (recent.length < 3) passed[key].push(time)
      }
    })
    await fc.assert(property, { seed: 1 })
  })

  test('forgets idle clients in a crowd, but not one that keeps calling', async () => {
    let time = 0
    const limit = createRateLimit({ perMinute: 1, now: () => time })
    await Promise.all([limit('idle'), limit('busy')])
    for (let client = 0; client < 1_000_000; client++) {
      time = client / 1000
      void limit(client % 10_000 ? String(client) : 'busy')
    }
    time = 1000
    expect([await limit('idle'), await limit('busy')]).toEqual([0, 59_000])
  })

  test('is off at 0', async () => {
    const { ask } = await testServer({ RATE_LIMIT_PER_MINUTE: '0' })
    for (let sent = 0; sent < 40; sent++) expect((await ask()).status).toBe(200)
  })

  const proxied = (address) => ({ headers: { 'x-forwarded-for': address } })
  test.each([
    ['two addresses', '', { from: '192.0.2.1' }, { from: '192.0.2.2' }, 200],
    ['one /64', '', { from: '2001:db8:0:1::1' }, { from: '2001:DB8:0:1:ffff::2' }, 429],
    ['two /64s', '', { from: '2001:db8:0:1::1' }, { from: '2001:db8:0:2::1' }, 200],
    ['IPv4 and its mapped form', '', { from: '192.0.2.1' }, { from: '::ffff:192.0.2.1' }, 429],
    ['two mapped addresses', '', { from: '::ffff:192.0.2.1' }, { from: '::ffff:192.0.2.2' }, 200],
    ['an untrusted header', '', proxied('192.0.2.1'), proxied('192.0.2.2'), 429],
    ['a trusted header', 'X-Forwarded-For', proxied('192.0.2.1'), proxied('192.0.2.2'), 200],
    ['a list, by its last entry', 'x-forwarded-for', proxied('192.0.2.1'), proxied('192.0.2.9, 192.0.2.1:80'), 429],
    ['a header with no address', 'x-forwarded-for', proxied('one'), proxied('two'), 429],
  ])('tells clients apart: %s', async (_name, header, first, second, status) => {
    const { ask } = await testServer({ RATE_LIMIT_PER_MINUTE: '1', CLIENT_IP_HEADER: header })
    await ask(EXAMPLE, first)
    expect((await ask(EXAMPLE, second)).status).toBe(status)
  })
})
