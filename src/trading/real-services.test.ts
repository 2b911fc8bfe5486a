import { once } from 'node:events'
import { createServer } from 'node:http'
import { afterAll, expect, it, onTestFinished } from 'vitest'
import { NETWORKS, networkById } from '../market/networks.ts'
import { toDecimal } from '../market/ratio.ts'
import { saying } from '../messages/testing/saying.ts'
import { startSandbox } from '../sandbox/testing/start-sandbox.ts'
import { readBalances } from './chain/balances.ts'
import { readToken } from './chain/token-contract.ts'
import { liveDeployment, practiceDeployment } from './deployment.ts'
import { fetchDollarPrices, fetchSecondPrices } from './prices.ts'
import { canDoWithoutQuote, fetchQuote } from './quote.ts'
import { OWNER, token } from './testing/fixtures.ts'
import { createVenue } from './venue.ts'

const sandbox = await startSandbox()
afterAll(() => sandbox.close())

const controls = sandbox.controls(8453)
const base = networkById(8453)
const [USDC, WETH, COW] = ['USDC', 'WETH', 'COW'].map((symbol) => token(symbol, 8453))
const practice = () => createVenue(practiceDeployment(base, {}, sandbox.url))

const quoteFor = (venue, buyToken, type = 'market') =>
  fetchQuote(venue, {
    trade: { sellToken: USDC, buyToken, kind: 'sell', amount: 10n ** 8n },
    type,
    placement: 'signature',
  })

/** A host on loopback that counts its requests. */
async function host(answer) {
  const seen = []
  const server = createServer((request, response) => {
    seen.push(request.url)
    answer(response)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, seen }
}

it('every network but Plasma has a second RPC', () => {
  expect(NETWORKS.filter(({ rpcUrls }) => rpcUrls.length < 2).map(({ slug }) => slug)).toEqual(['plasma'])
})

it.each([
  [401, '{"error":"API key disabled"}'],
  [200, '{"jsonrpc":"2.0","id":1,"error":{"code":-32003,"message":"This chain is not on the free tier"}}'],
  [200, '<html>Moved</html>'],
])('an RPC that answers %i %s is asked once, and named if there is no other', async (status, body) => {
  const shut = await host((response) => response.writeHead(status, { 'content-type': 'application/json' }).end(body))
  const venueWith = (...rpcUrls) => createVenue(liveDeployment(base, { networks: { base: { rpcUrls } } }))
  const venue = venueWith(shut.url, controls.rpcUrl)
  for (let read = 0; read < 3; read++) expect(await readBalances(venue, OWNER, [USDC])).toEqual({ [USDC.address]: 0n })
  expect([shut.seen.length, venue.currentRpcUrl()]).toEqual([1, controls.rpcUrl])
  await expect(readBalances(venueWith(shut.url), OWNER, [USDC])).rejects.toThrow(saying(new URL(shut.url).host))
})

it('reads a symbol and a name that are 32 bytes', async () => {
  const address = await controls.createToken({
    symbol: 'MKR',
    name: 'Maker',
    decimals: 18,
    usd: '1',
    kind: 'bytes32Symbol',
  })
  expect(await readToken(practice(), address)).toMatchObject({ symbol: 'MKR', name: 'Maker' })
})

it.each([
  ['NoLiquidity', true, 'no liquidity'],
  ['InsufficientLiquidity', false, 'not enough liquidity'],
  ['UnsupportedToken', false, /does not trade COW \(its reason: “[\w ]+”\)/],
])('after %s a limit order can go on: %s', async (refusal, canRest, message) => {
  await controls.setLiquidity(COW.address, false, refusal)
  onTestFinished(() => controls.setLiquidity(COW.address, true))
  const fault = await quoteFor(practice(), COW, 'limit').catch((error) => error)
  expect([canDoWithoutQuote('limit', fault), fault]).toEqual([canRest, saying(message)])
})

it('values a trade of the dollar for the coin by its quote alone', async () => {
  const venue = practice()
  await quoteFor(venue, WETH)
  await controls.setConditions({ mishaps: [{ request: 'GET /api/v1/token', status: 500 }] })
  onTestFinished(() => controls.setConditions({ mishaps: [] }))
  const { buy } = await fetchDollarPrices(venue, { sell: USDC, buy: WETH }, { priority: 'price' })
  expect([toDecimal(buy, 2, 'nearest'), (await controls.conditions()).mishaps.length]).toEqual(['3000', 1])
})

it.each([
  [{}, 'https://coins.llama.fi'],
  [{ priceFeedUrl: false }, undefined],
  [{ partnerFee: { recipient: OWNER, volumeBps: 1 } }, undefined],
  [{ partnerFee: { recipient: OWNER, volumeBps: 1 }, priceFeedUrl: 'https://feed.example/' }, 'https://feed.example'],
])('with %j the price feed is %s', (operator, url) => {
  expect(liveDeployment(base, operator).priceFeedUrl).toBe(url)
  expect(!!practiceDeployment(base, operator, sandbox.url).priceFeedUrl).toBe(!!url)
})

it('takes the feed’s current, confident prices in one request, and keeps them', async () => {
  const now = Date.now() / 1000
  const coin = ({ address }, changes) => [
    `base:${address}`,
    { price: 1e-7, timestamp: now, confidence: 0.99, ...changes },
  ]
  for (const [changes, expected] of [
    [{}, '0.0000001'],
    [{ timestamp: now - 86_400 }],
    [{ confidence: 0.1 }],
    [{ price: -1 }],
  ]) {
    const coins = Object.fromEntries([coin(WETH), coin(COW, changes)])
    const feed = await host((response) => response.end(JSON.stringify({ coins })))
    const venue = createVenue(liveDeployment(base, { priceFeedUrl: feed.url }))
    const { sell, buy } = await fetchSecondPrices(venue, { sell: token('ETH', 8453), buy: COW })
    expect([toDecimal(sell, 18), buy && toDecimal(buy, 18)]).toEqual(['0.0000001', expected])
    await fetchSecondPrices(venue, { sell: token('ETH', 8453) })
    expect(feed.seen).toEqual([`/prices/current/base:${WETH.address},base:${COW.address}`.toLowerCase()])
  }
})

it('leaves a feed that has failed alone for a while, and stops nothing', async () => {
  const feed = await host((response) => response.writeHead(429).end())
  const venue = createVenue(liveDeployment(base, { priceFeedUrl: feed.url }))
  for (const sell of [USDC, COW]) expect(await fetchSecondPrices(venue, { sell })).toEqual({})
  expect(feed.seen).toHaveLength(1)
})
