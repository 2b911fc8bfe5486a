import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, expect, onTestFinished, test } from 'vitest'
import { COW_CONTRACTS, MULTICALL3, TWAP_CONTRACTS } from '../../market/contracts.ts'
import { CHAIN_SLUGS, networkBySlug } from '../../market/networks.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { tokenOn } from '../../sandbox/testing/trader.ts'
import { serviceHost } from '../testing/service-host.ts'
import { temporaryFolder } from '../testing/test-server.ts'
import { runCheck } from './command.ts'
import { preflight } from './preflight.ts'

const sandbox = await startSandbox()
const base = sandbox.controls(8453)
afterAll(sandbox.close)
afterEach(() => base.setConditions({ rateLimit: 'off', rpc: 'up', captcha: false, mishaps: [] }))

const LIST = {
  name: 'Ours',
  tokens: [{ chainId: 8453, address: `0x${'11'.repeat(20)}`, symbol: 'ONE', name: 'One', decimals: 18 }],
}

/** Every network is on a local host, so that no test can reach a real service. Only Base works, on the sandbox. */
async function configWith({ networks, ...rest } = {}, onBase = {}) {
  const { url } = await serviceHost(() => ({ status: 503 }))
  const down = { rpcUrls: [url], orderbookUrl: url }
  return {
    tokenLists: [],
    priceFeedUrl: base.root,
    bridgeUrl: false,
    ...rest,
    networks: {
      ...Object.fromEntries(CHAIN_SLUGS.map((slug) => [slug, down])),
      optimism: { rpcUrls: [url] },
      base: { rpcUrls: [base.rpcUrl], orderbookUrl: base.root, ...onBase },
      ...networks,
    },
  }
}

async function run(config, options = {}) {
  const configPath = join(temporaryFolder(), 'config.json')
  writeFileSync(configPath, JSON.stringify(await config))
  const lines = []
  const passed = await runCheck({ networks: ['base'], configPath, ...options }, (line) => lines.push(line))
  return { passed, lines }
}

async function check(config, networks = ['base']) {
  const { passed, lines } = await run(config, { networks, json: true })
  const { ok, findings: all } = JSON.parse(lines.join('\n'))
  // The bridge is off here, and has tests of its own.
  const findings = all.filter(({ check }) => check !== 'bridge')
  const having = (status) =>
    findings.filter((each) => each.status === status).map((each) => `${each.check} ${each.subject}: ${each.message}`)
  expect([ok, passed]).toEqual(Array(2).fill(having('fail').length === 0))
  return { findings, failures: having('fail'), notes: having('note') }
}

/** Passes a request on to the sandbox's Base. */
async function relay({ method, path, body }) {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(`${base.root}${path}`, { method, headers, body: body || undefined })
  const text = await response.text()
  return { status: response.status, body: text.startsWith('{') ? JSON.parse(text) : text }
}

async function removeCode(...addresses) {
  for (const address of addresses) {
    await base.setCode(address, false)
    onTestFinished(() => base.setCode(address, true))
  }
}

const saying = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern))
/** Leaves out the reads of the chain, for a test of something else. */
const withoutRpc = () => base.setConditions({ rpc: 'dead' })

test('a working network passes inside the rate limits, with a line for each finding', async () => {
  const list = await serviceHost(() => ({ body: LIST }))
  await base.setConditions({ rateLimit: 'readable' })
  const { passed, lines } = await run(configWith({ tokenLists: [list.url] }), { networks: ['BASE', '8453', 'base,'] })
  expect(lines).toEqual(
    saying(
      /^ok +base +rpc +http\S+ +Chain id 8453/,
      ...Array(9).fill(/^ok +base +contract .* Code at 0x/),
      /^ok +base +decimals /,
      /^ok +base +quote .* 100 USDC buys 0\.0\d+ WETH\. No captcha/,
      /^ok +base +tokenList .* adds 1 token\./,
      /^ok +base +priceFeed .* every core token/,
      /^note +base +bridge +none +The configuration turns it off/,
      /^14 ok, 1 noted, 0 failed/,
    ),
  )
  expect([passed, (await base.conditions()).refused]).toEqual([true, 0])
})

test('remote services are asked as the page, for one quote and nothing that writes', async () => {
  const origin = 'http://swap.example'
  const headers = {
    'access-control-allow-origin': origin,
    'access-control-allow-headers': 'content-type',
    'access-control-allow-methods': 'GET, POST, DELETE',
  }
  const front = await serviceHost(async (request) => {
    if (request.path === '/rpc' && request.headers.origin !== origin) return { status: 403 }
    if (request.method === 'OPTIONS') return { status: 204, headers }
    return request.path === '/list' ? { body: LIST } : { ...(await relay(request)), headers }
  })
  const { url } = front
  const config = await configWith(
    { tokenLists: [`${url}/list`], priceFeedUrl: url },
    { rpcUrls: [`${url}/rpc`], orderbookUrl: url },
  )
  await base.setConditions({ rateLimit: 'opaque' })
  const findings = []
  for await (const finding of preflight({ origin, needsCors: () => true }, config, [networkBySlug('base')])) {
    findings.push(finding)
  }
  expect(findings.filter(({ check }) => check === 'cors')).toHaveLength(4)
  expect(findings.filter(({ status }) => status !== 'ok')).toMatchObject([
    { check: 'cors', subject: `${url}/list` },
    { check: 'bridge' },
  ])

  const posts = front.requests.filter(({ method }) => !['GET', 'OPTIONS'].includes(method))
  const asked = posts.map(({ path, body }) => JSON.parse(body).method ?? path)
  expect(asked.filter((name) => !/^eth_(chainId|getCode|call)$/.test(name))).toEqual(['/api/v1/quote'])
  expect((await base.conditions()).refused).toBe(0)
})

test('each RPC is judged alone, and the chain is read only through those that serve it', async () => {
  const odd = await serviceHost(
    ({ path }) =>
      ({
        '/gnosis': { body: { result: '0x64' } },
        '/page': { body: '<h1>Parked</h1>' },
        '/keyed': { status: 401, body: { error: { message: 'No key\n\u001b[2J\u009b\u202eok' } } },
      })[path],
  )
  const rpcUrls = [...['gnosis', 'page', 'keyed', 'dropped'].map((path) => `${odd.url}/${path}`), base.rpcUrl]
  const { failures, notes } = await check(configWith({}, { rpcUrls }))
  expect(failures).toEqual(
    saying(
      /gnosis: Its chain id is 100 \(Gnosis\), and Base’s is 8453/,
      /page: It gave no chain id/,
      /keyed: It answered with status 401: “No key \[2Jok”\.$/,
      /dropped: No answer \(\w+\)/,
    ),
  )
  expect([notes, odd.requests.length]).toEqual([[], 4])
})

test('with a dead RPC the chain is said to be unchecked, and the rest goes on', async () => {
  await withoutRpc()
  const { findings, failures } = await check(configWith())
  expect(failures).toEqual(saying(/^rpc .* status 503/))
  expect(findings.map(({ check, status }) => `${check} ${status}`).join()).toBe(
    'rpc fail,contract note,decimals note,quote ok,priceFeed ok',
  )
})

test('a read that fails is not taken for missing code', async () => {
  await base.setConditions({ mishaps: [{ request: 'RPC eth_getCode', skip: 1, times: 99, status: 429 }] })
  const { failures, notes } = await check(configWith())
  expect(failures).toEqual(saying(/^contract vault relayer: No RPC would read it: status 429/))
  expect(notes).toEqual(saying(/^decimals .* Not checked/))
})

test('missing code, a missing token and wrong decimals are each named', async () => {
  await removeCode(COW_CONTRACTS.ethFlow, TWAP_CONTRACTS.handler, tokenOn(8453, 'COW'))
  const [cbBTC, dai] = ['cbBTC', 'DAI'].map((symbol) => tokenOn(8453, symbol).slice(2).toLowerCase())
  const rpc = await serviceHost((request) => relay({ ...request, body: request.body.replace(cbBTC, dai) }))
  const { failures } = await check(configWith({}, { rpcUrls: [`${rpc.url}/rpc`] }))
  expect(failures.toSorted()).toEqual(
    saying(
      /^contract TWAP handler: No code at 0x6cF1/,
      /^contract eth-flow: No code at 0xbA3c/,
      /^decimals COW: No token answers/,
      /^decimals cbBTC: .* has 18 decimals, where Plainswap expects 8/,
    ),
  )
})

test('an operator’s own contracts are the ones checked, and need no TWAP contracts beside them', async () => {
  await removeCode(TWAP_CONTRACTS.composableCow)
  const contracts = { ...COW_CONTRACTS, settlement: MULTICALL3, vaultRelayer: `0x${'22'.repeat(20)}` }
  const { failures, notes } = await check(configWith({}, { contracts }))
  expect(failures).toEqual(saying(/^contract vault relayer: No code at 0x2222/))
  expect(notes).toEqual(saying(/^contract ComposableCoW: No code/))
})

test('a captcha is called one', async () => {
  await base.setConditions({ captcha: true, rpc: 'dead' })
  expect((await check(configWith())).failures[1]).toMatch(/^quote .* demands a captcha \(status 403\)/)
})

const altered = (change) => async (request) => {
  const { body } = await relay(request)
  return { body: { ...body, quote: { ...body.quote, ...change } } }
}

test.each([
  ['a bare 403', () => ({ status: 403 }), /captcha, or blocks/],
  ['a marked challenge', () => ({ status: 503, headers: { 'cf-mitigated': 'challenge' } }), /demands a captcha/],
  ['a page', () => ({ body: '<title>Just a moment…</title>' }), /page or text .* captcha/],
  ['a rate limit', () => ({ status: 429 }), /rate limit/],
  ['a refusal', () => ({ status: 404, body: { errorType: 'NoLiquidity' } }), /100 USDC for WETH: “NoLiquidity”/],
  ['nothing', () => undefined, /No answer/],
  ['another shape', altered({ buyAmount: 1.5 }), /quote\.buyAmount is missing or malformed/],
  ['another trade', altered({ sellAmount: '1' }), /not one of 100 USDC for WETH/],
])('an orderbook that answers with %s fails, and is asked once', async (_name, answer, reason) => {
  await withoutRpc()
  const book = await serviceHost(answer)
  const { failures } = await check(configWith({}, { orderbookUrl: book.url }))
  expect([failures[1], book.requests.length]).toEqual([expect.stringMatching(reason), 1])
})

test('each bad list says what is wrong with it', async () => {
  await withoutRpc()
  const replies = { '/gone': { status: 404 }, '/page': { body: 'Hello' }, '/empty': { body: { tokens: [] } } }
  const host = await serviceHost(({ path }) => replies[path])
  const tokenLists = [...Object.keys(replies), '/dropped'].map((path) => host.url + path)
  const { failures, notes } = await check(configWith({ tokenLists }))
  expect(failures.slice(1)).toEqual(saying(/gone: .* status 404/, /page: .* not a token list/, /dropped: No answer/))
  expect(notes.at(-1)).toMatch(/empty: It adds no token on Base/)
})

test.each([
  [{ status: 500 }, /status 500/],
  [{ body: 'Hello' }, /holds no prices/],
  [{ body: { coins: {} } }, /none of the core tokens/],
  [undefined, /No answer/],
])('a feed that answers %j fails', async (reply, reason) => {
  await withoutRpc()
  const feed = await serviceHost(() => reply)
  expect((await check(configWith({ priceFeedUrl: feed.url }))).failures.slice(1)).toEqual(saying(reason))
})

test('a feed that a partner fee turns off is a note', async () => {
  await withoutRpc()
  const partnerFee = { recipient: MULTICALL3, volumeBps: 10 }
  const { notes } = await check(configWith({ priceFeedUrl: undefined, partnerFee }))
  expect(notes.at(-1)).toMatch(/^priceFeed .* partner fee/)
})

test('with no names every network is checked, and a shared list is downloaded once', async () => {
  await withoutRpc()
  const list = await serviceHost(() => ({ body: LIST }))
  const { findings } = await check(configWith({ tokenLists: [list.url], priceFeedUrl: false }), [])
  const networksWith = (name) => findings.filter(({ check }) => check === name).map(({ network }) => network)
  const traded = CHAIN_SLUGS.filter((slug) => slug !== 'optimism')
  expect(['rpc', 'quote', 'tokenList', 'priceFeed'].map(networksWith)).toEqual(Array(4).fill(traded))
  expect(list.requests).toHaveLength(1)
})

test('a network with no orderbook is a note, and no failure', async () => {
  expect(await check(configWith(), ['Optimism'])).toMatchObject({ failures: [], notes: saying(/No orderbook/) })
})

test.each([
  [{ networks: ['base', 'solana'] }, '“solana” is not a network. Use a chain id or one of: ethereum,'],
  [{ networks: ['5'] }, '“5” is not a network'],
  [{ networks: [''] }, '“” is not a network'],
  [{ origin: 'swap.example' }, '--origin must be'],
])('%j is refused', async (options, reason) => {
  await expect(run(configWith(), options)).rejects.toThrow(reason)
})
