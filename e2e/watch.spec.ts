import { writeFileSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { expect, test } from '@playwright/test'
import { NETWORKS } from '../src/market/networks.ts'
import { startSandbox } from '../src/sandbox/testing/start-sandbox.ts'
import { createTrader, tokenOn } from '../src/sandbox/testing/trader.ts'
import { spawnCli } from './support/server.ts'

const OWNER = '0x833589fCD6eDb6E08f4c7C32D4f71b54bdA02913'
const HOSTED = NETWORKS.filter(({ cow }) => cow).map(({ slug }) => slug)

/** Base is the sandbox's. Every other network is at an address of the sandbox that answers 404. */
function configure(sandboxUrl: string) {
  const at = (root: string) => ({ orderbookUrl: root, rpcUrls: [`${root}/rpc`] })
  const networks = Object.fromEntries(HOSTED.map((slug) => [slug, at(`${sandboxUrl}/${slug === 'base' ? 8453 : 0}`)]))
  const path = test.info().outputPath('config.json')
  writeFileSync(path, JSON.stringify({ tokenLists: [], priceFeedUrl: false, bridgeUrl: false, networks }))
  return { PLAINSWAP_CONFIG: path }
}

function startWatch(args: string[], env: Record<string, string>) {
  const { child, exited } = spawnCli(['watch', ...args], env)
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]()
  async function take(count: number) {
    const taken = []
    while (taken.length < count) taken.push(JSON.parse((await lines.next()).value))
    return taken
  }
  return { child, exited, take }
}

test('watch follows an order within the rate limits while other networks fail, and ends cleanly', async () => {
  const sandbox = await startSandbox()
  const base = sandbox.controls(8453)
  await base.setSolver({ paused: true })
  const trader = await createTrader(sandbox)
  await trader.approve(tokenOn(8453, 'USDC'))
  const uid = await trader.place()
  await base.setConditions({ rateLimit: 'readable' })
  const env = configure(sandbox.url)
  const open = { event: 'order', chain: 'base', uid, status: 'open', waiting: { fillable: { amount: '100' } } }
  const watching = { event: 'watching', chain: 'base' }

  const all = startWatch([trader.address.toLowerCase()], env)
  const watchers = [all]
  try {
    const first = await all.take(HOSTED.length + 1)
    expect(first.filter(({ chain }) => chain === 'base')).toMatchObject([open, watching])
    const failed = first.filter(({ event }) => event === 'error').map(({ chain }) => chain)
    expect(failed.sort()).toEqual(HOSTED.filter((slug) => slug !== 'base').sort())
    expect((await base.conditions()).refused).toBe(0)

    await base.setConditions({ rateLimit: 'off' })
    const named = startWatch([trader.address, 'Base'], env)
    watchers.push(named)
    expect(await named.take(2)).toMatchObject([open, watching])
    named.child.stdout.destroy()

    await base.runSolver()
    expect(await all.take(1)).toMatchObject([{ uid, status: 'filled', sold: { amount: '100', symbol: 'USDC' } }])
    all.child.kill('SIGINT')
    for (const { exited } of watchers) expect(await exited).toMatchObject({ code: 0, stderr: '' })
  } finally {
    for (const { child } of watchers) child.kill()
    await sandbox.close()
  }
})

test('watch refuses what it cannot watch, in one line', async () => {
  const sandbox = await startSandbox()
  const env = configure(sandbox.url)
  const key = `0x${'ab'.repeat(32)}`
  const cases: [string[], string][] = [
    [[], 'takes an address first'],
    [[key], 'not a name or a key'],
    [[OWNER.replace('fCD', 'fcD')], 'fails its checksum'],
    [[OWNER, 'solana'], '“solana” is not a network'],
    [[OWNER, 'optimism'], 'No orderbook is configured for Optimism'],
  ]
  const results = await Promise.all(cases.map(([args]) => spawnCli(['watch', ...args], env).exited)).finally(
    sandbox.close,
  )
  expect(results.map(({ code, stdout, stderr }) => [code, stdout, stderr.trim().split('\n')])).toEqual(
    cases.map(([, cause]) => [1, '', [expect.stringContaining(cause)]]),
  )
  expect(JSON.stringify(results)).not.toContain(key)
})
