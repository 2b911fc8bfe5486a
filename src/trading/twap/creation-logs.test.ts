import { encodeAbiParameters, encodeEventTopics, numberToHex, zeroHash } from 'viem'
import { afterEach, expect, it, vi } from 'vitest'
import { OWNER } from '../testing/fixtures.ts'
import { composableCow } from './composable-cow.ts'
import { searchCreationLogs } from './creation-logs.ts'

const HEAD = 30_000_000
const event = composableCow.abi.find(({ type }) => type === 'event')
const LOG = {
  topics: encodeEventTopics({ abi: [event], args: { owner: OWNER } }),
  data: encodeAbiParameters(event.inputs.slice(1), [{ handler: OWNER, salt: zeroHash, staticInput: '0x' }]),
}

afterEach(() => vi.restoreAllMocks())

/** Far longer than the sandbox could mine, with a creation at each of `blocks`. `chain` can be changed between polls. */
function longChain(blocks, limit) {
  const chain = { head: HEAD, limit, requests: 0, found: [], onRequest() {} }
  async function request({ method, params }) {
    if (method === 'eth_blockNumber') return numberToHex(chain.head)
    const [first, last] = [params[0].fromBlock, params[0].toBlock].map(Number)
    chain.requests++
    await chain.onRequest()
    if (last - first >= chain.limit) throw new Error('The range is too wide.')
    const inRange = blocks.filter((block) => block >= first && block <= last)
    return inRange.map((block) => ({ ...LOG, blockNumber: numberToHex(block) }))
  }
  chain.poll = async (newBlocks = 0) => {
    Object.assign(chain, { head: chain.head + newBlocks, requests: 0 })
    const { found, search, isComplete } = await searchCreationLogs({ rpc: { request } }, OWNER, chain.search)
    return Object.assign(chain, { search, isComplete, found: [...chain.found, ...found.map((one) => one.blockNumber)] })
  }
  return chain
}

it.each([
  [Number.POSITIVE_INFINITY, 5],
  [5000, 4],
  [2048, 3],
  [2000, 3],
  [100, 2],
  [10, 0],
  [0, 0],
])(
  'with a limit of %d blocks, finds the newest %i in few requests, and then asks once a poll',
  async (limit, count) => {
    const blocks = [HEAD + 61, HEAD - 1999, HEAD - 39_999, HEAD - 99_999, 1]
    const chain = longChain(blocks, limit)
    expect((await chain.poll()).requests).toBeLessThanOrEqual(24)
    for (let poll = 0; poll < 5; poll++) expect((await chain.poll(60)).requests).toBe(1)
    expect(chain.found.toSorted((a, b) => b - a)).toEqual(blocks.slice(0, count))
    expect(chain.isComplete).toBe(count === blocks.length)
  },
)

it('keeps what it found before a failure half way, and finishes later', async () => {
  const chain = longChain([HEAD - 10, HEAD - 12_000], 5000)
  chain.onRequest = () => {
    if (chain.requests === 3) chain.limit = 0
  }
  expect(await chain.poll()).toMatchObject({ found: [HEAD - 10], isComplete: false })

  Object.assign(chain, { limit: Number.POSITIVE_INFINITY, onRequest() {} })
  for (let poll = 0; poll < 20; poll++) expect((await chain.poll(5)).requests).toBeLessThanOrEqual(3)
  expect(chain).toMatchObject({ found: [HEAD - 10, HEAD - 12_000], isComplete: true })
})

it('finishes as soon as an RPC that refused everything answers', async () => {
  const chain = await longChain([1], 0).poll()
  chain.limit = Number.POSITIVE_INFINITY
  expect(await chain.poll()).toMatchObject({ found: [1], isComplete: true })
})

it('catches up a few requests at a time after a long sleep', async () => {
  const chain = await longChain([HEAD + 1], 100).poll()
  expect(await chain.poll(500)).toMatchObject({ requests: 3, found: [] })
  expect(await chain.poll(5)).toMatchObject({ requests: 3, found: [HEAD + 1] })
})

it('gives up on a search that is never answered, and asks for less next time', async () => {
  const deadline = new AbortController()
  vi.spyOn(AbortSignal, 'timeout').mockReturnValueOnce(deadline.signal)
  const chain = longChain([HEAD], 5000)
  chain.onRequest = () => new Promise(() => deadline.abort())
  expect(await chain.poll()).toMatchObject({ requests: 1, isComplete: false })
  chain.onRequest = () => {}
  expect(await chain.poll()).toMatchObject({ found: [HEAD], search: { pageBlocks: 5000 } })
})
