import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Hono } from 'hono'
import { describe, expect, test, vi } from 'vitest'
import { COW_CONTRACTS } from '../market/contracts.ts'
import { createSandbox } from '../sandbox/sandbox.ts'
import { pageConfigSchema } from '../trading/config.ts'
import { requireLoopback } from './listen.ts'
import { parseSettings } from './settings.ts'
import { temporaryFolder, testServer } from './testing/test-server.ts'

function webRoot() {
  const root = temporaryFolder()
  mkdirSync(join(root, 'assets'))
  for (const name of ['index.html', 'config.json', 'assets/a-1.js', 'assets/a-1.js.br', 'assets/a-1.js.gz']) {
    writeFileSync(join(root, name), name)
  }
  return root
}

function configured(content) {
  const path = join(temporaryFolder(), 'config.json')
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content))
  return { PLAINSWAP_CONFIG: path }
}

describe('static files', () => {
  test('the page is revalidated, and hashed assets never', async () => {
    const { app } = await testServer({}, { webRoot: webRoot() })
    const page = await app.request('/?intent=swap')
    expect([await page.text(), page.headers.get('cache-control')]).toEqual(['index.html', 'no-cache'])
    expect((await app.request('/', { headers: { 'if-none-match': page.headers.get('etag') } })).status).toBe(304)
    expect((await app.request('/assets/a-1.js')).headers.get('cache-control')).toContain('immutable')
  })

  test.each([
    ['gzip, deflate, br', 'br', '.br'],
    ['gzip, br;q=0', 'gzip', '.gz'],
    ['identity', null, ''],
  ])('Accept-Encoding %s', async (accepted, encoding, suffix) => {
    const { app } = await testServer({}, { webRoot: webRoot() })
    const response = await app.request('/assets/a-1.js', { headers: { 'accept-encoding': accepted } })
    expect([await response.text(), response.headers.get('content-encoding')]).toEqual([
      `assets/a-1.js${suffix}`,
      encoding,
    ])
    expect(response.headers.get('content-type')).toContain('text/javascript')
  })

  test.each(['/assets/a-0.js', '/assets', '/..%2fpackage.json', '/sandbox/1/rpc'])(
    '%s is an uncached 404',
    async (path) => {
      const { app } = await testServer({}, { webRoot: webRoot() })
      const response = await app.request(path)
      expect([response.status, response.headers.get('cache-control')]).toEqual([404, 'no-store'])
    },
  )
})

describe('the operator configuration', () => {
  const optimism = { orderbookUrl: 'https://book.example/op', contracts: COW_CONTRACTS }

  test('reaches the page, with whether there is a sandbox', async () => {
    const operator = { appCode: 'Mine', networks: { optimism } }
    for (const sandbox of [new Hono(), undefined]) {
      const { app } = await testServer(configured(operator), { sandbox, webRoot: webRoot() })
      expect(await (await app.request('/config.json')).json()).toEqual({ practice: !!sandbox, operator })
    }
  })

  test('is empty and Live on a static host', () => {
    const config = pageConfigSchema.parse(JSON.parse(readFileSync('public/config.json', 'utf8')))
    expect(config).toEqual({ practice: false, operator: {} })
  })

  test('decides where the page may connect', async () => {
    const env = configured({
      tokenLists: [],
      networks: { optimism, base: { rpcUrls: ['https://rpc.example:8545/key'] } },
    })
    const { app } = await testServer(env, { webRoot: webRoot() })
    const policy = (await app.request('/')).headers.get('content-security-policy')
    expect(policy.match(/connect-src ([^;]*)/)[1].split(' ')).toEqual(
      expect.arrayContaining(["'self'", 'https://api.cow.fi', 'https://book.example', 'https://rpc.example:8545']),
    )
    expect(policy.replace(/frame-src [^;]*/, '')).not.toMatch(/files\.cow\.fi|mainnet\.base\.org|unsafe|\*/)
    expect(policy).toMatch(/frame-ancestors https:\/\/app\.safe\.global$/)
  })

  test.each([
    ['{', 'not valid JSON'],
    [{ appcode: 'x' }, 'Unrecognized key: "appcode"'],
    [{ networks: { base: { rpcUrls: ['mainnet.base.org'] } } }, 'networks.base.rpcUrls.0: expected an http'],
    [{ networks: { optimism: { orderbookUrl: optimism.orderbookUrl } } }, 'needs both orderbookUrl and contracts'],
    [{ networks: { optimism: { contracts: COW_CONTRACTS } } }, 'needs both orderbookUrl and contracts'],
  ])('is refused with its cause: %j', async (content, cause) => {
    await expect(testServer(configured(content))).rejects.toThrow(cause)
  })
})

test.each([
  ['PORT', '80a'],
  ['PORT', '65536'],
  ['HOST', 'localhost:80'],
  ['ALLOWED_ORIGINS', 'example.com'],
  ['ALLOWED_ORIGINS', '*'],
  ['ALLOWED_ORIGINS', 'https://example.com/app'],
  ['RATE_LIMIT_PER_MINUTE', '-1'],
  ['CLIENT_IP_HEADER', 'a b'],
  ['REDIS_URL', 'localhost:6379'],
  ['MCP_ENDPOINT', 'never'],
  ['INTENT_PARSER', 'llm'],
  ['INTENT_MODEL_URL', 'model.example'],
])('%s=%s is refused by name', (name, value) => {
  expect(() => parseSettings({ [name]: value })).toThrow(new RegExp(`^${name} must [^\\n]+$`))
})

test.each([
  ['', 200],
  ['on', 200],
  ['off', 404],
  [' OFF ', 404],
  ['false', 404],
  ['0', 404],
])('with MCP_ENDPOINT=%j, /mcp answers %i and the intent API works', async (MCP_ENDPOINT, status) => {
  const { app, ask } = await testServer({ MCP_ENDPOINT })
  const response = await app.request('/mcp', {
    method: 'POST',
    headers: { 'content-type': 'application/json', accept: 'application/json, text/event-stream' },
    body: JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' }),
  })
  expect([response.status, (await ask()).status]).toEqual([status, 200])
})

test.each([
  ['localhost', true],
  ['LOCALHOST', true],
  ['127.0.0.2', true],
  ['127.255.255.254', true],
  ['[::1]', true],
  ['[0:0:0:0:0:0:0:1]', true],
  ['[::ffff:127.0.0.1]', true],
  ['0.0.0.0', false],
  ['[::]', false],
  ['128.0.0.1', false],
  ['127.0.0.1.example.com', false],
  ['127.0.0.256', false],
  ['app.localhost', false],
  ['[::ffff:192.0.2.1]', false],
])('Practice starts on HOST=%s, and its sandbox answers there: %s', async (HOST, isAllowed) => {
  const start = () => requireLoopback(parseSettings({ HOST }).HOST)
  if (isAllowed) expect(start).not.toThrow()
  else expect(start).toThrow('loopback only')
  const { status } = await createSandbox().app.request('/5/time', { headers: { host: `${HOST}:4280` } })
  expect(status).toBe(isAllowed ? 404 : 403)
})

test('blank settings are unset, and the key has two names', () => {
  const settings = parseSettings({ PORT: '', HOST: ' [::1] ', INTENT_MODEL_KEY: '', LIBERTAI_API_KEY: 'key\n' })
  expect(settings).toMatchObject({ PORT: 4280, HOST: '::1', INTENT_MODEL_KEY: 'key' })
})

test('a fault is logged without its message, which could quote a sentence', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const sandbox = new Hono().get('/', () => JSON.parse('my secret trade'))
  const response = await (await testServer({}, { sandbox })).app.request('/sandbox')
  expect([response.status, (await response.json()).error.code]).toEqual([500, 'INTERNAL'])
  expect(log.mock.calls.join()).toMatch(/^Unexpected SyntaxError\n {4}at /)
  expect(log.mock.calls.join()).not.toContain('secret')
  log.mockRestore()
})
