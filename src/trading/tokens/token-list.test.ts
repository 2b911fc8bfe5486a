import { once } from 'node:events'
import { createServer, type ServerResponse } from 'node:http'
import { afterAll, expect, it } from 'vitest'
import { NATIVE_ADDRESS } from '../../market/address.ts'
import { wrappedToken } from '../../market/tokens.ts'
import { fetchTokenList } from './token-list.ts'

let answer: (response: ServerResponse) => void
const server = createServer((_request, response) => answer(response)).listen(0, '127.0.0.1')
await once(server, 'listening')
const url = `http://127.0.0.1:${server.address().port}/list.json`
afterAll(() => {
  server.close()
  server.closeAllConnections()
})

const entry = (changes) => ({
  chainId: 137,
  address: `0x${'ab'.repeat(20)}`,
  symbol: 'MOO',
  name: 'Moo',
  decimals: 18,
  ...changes,
})

async function tokensFrom(tokens) {
  answer = (response) => response.end(`\uFEFF${JSON.stringify({ name: ' Farm\u202E list', tokens })}`)
  const list = await fetchTokenList(137, url)
  expect(list.failed).toBe(false)
  return list.tokens
}

it('keeps the sound entries of this network, with plain labels and no logo', async () => {
  const damage = [{ chainId: 1 }, { address: '0x12' }, { symbol: '\u200B' }, { symbol: 7 }]
  const badDecimals = [-1, 1.5, 256, '18', null].map((decimals) => ({ decimals }))
  const sound = entry({ symbol: 'M\u200BOO ', name: null, logoURI: 'logo.png', origin: 'core' })
  expect(await tokensFrom([null, 'MOO', {}, ...[...damage, ...badDecimals].map(entry), sound])).toEqual([
    {
      chainId: 137,
      address: '0xABaBaBaBABabABabAbAbABAbABabababaBaBABaB',
      symbol: 'MOO',
      name: 'MOO',
      decimals: 18,
      origin: 'list',
      listName: 'Farm list',
    },
  ])
})

it('drops whatever repeats a core token or the native coin', async () => {
  const addresses = [wrappedToken(137).address.toLowerCase(), NATIVE_ADDRESS, `0x${'1010'.padStart(40, '0')}`]
  const repeats = [...addresses, `0x${'0'.repeat(40)}`].map((address) => entry({ address }))
  expect(await tokensFrom([...repeats, entry({ symbol: 'pol' })])).toEqual([])
})

it.each([
  ['answers 500', (response) => response.writeHead(500).end('{"tokens": []}')],
  ['drops the connection', (response) => response.destroy()],
  ['is not JSON', (response) => response.end('<html>')],
  ['has no tokens', (response) => response.end('{"tokens": {}}')],
  ['has too many entries', (response) => response.end(JSON.stringify({ tokens: Array(50_001).fill(0) }))],
  ['is too large, without waiting for its end', (response) => response.write(' '.repeat(8_000_001))],
])('fails a list that %s', async (_what, reply) => {
  answer = reply
  expect(await fetchTokenList(137, url)).toEqual({ url, tokens: [], failed: true })
})

it('gives up on a list that stalls when its time is over', async () => {
  const limit = new AbortController()
  answer = (response) => response.write('{"tokens": [', () => limit.abort())
  expect((await fetchTokenList(137, url, limit.signal)).failed).toBe(true)
})
