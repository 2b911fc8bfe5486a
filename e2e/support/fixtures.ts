import { mkdir, writeFile } from 'node:fs/promises'
import { test as base, expect } from '@playwright/test'
import type { OperatorConfig } from '../../src/trading/config.ts'
import { Live } from './live.ts'
import { Sandbox } from './sandbox.ts'
import { type RunningServer, startServer } from './server.ts'
import { TestWallet, type WalletOptions } from './wallet.ts'
import { watchBrowser } from './watch-browser.ts'

interface Options {
  /** A sandbox for this test alone, which skipping time needs: `test.use({ privateServer: true })`. */
  privateServer: boolean
  /** What `PLAINSWAP_CONFIG` holds, for this test's own servers. */
  operatorConfig: OperatorConfig | undefined
}

interface Fixtures {
  /** The Practice server, where `page.goto('/')` leads. */
  server: RunningServer
  /** Controls and reads for Base. `sandbox.on('gnosis')` gives another network's. */
  sandbox: Sandbox
  /** The page on a `--live` server: `live.goto('/')`. */
  live: Live
  /** An injected wallet on Base, with a fresh key and no funds, not yet connected. */
  wallet: TestWallet
  addWallet(options?: WalletOptions): Promise<TestWallet>
  /** Must be empty when the test ends. A test that causes one on purpose takes it out. */
  browserErrors: string[]
  configEnv: Record<string, string> | undefined
}

interface WorkerFixtures {
  sharedServer: RunningServer
  sharedLiveServer: RunningServer
}

async function withServer(args: string[], env: Record<string, string>, use: (server: RunningServer) => Promise<void>) {
  const server = await startServer(args, env)
  await use(server)
  const { code, stderr } = await server.stop()
  expect(code, `The server failed: ${stderr}`).toBe(0)
}

export const test = base.extend<Options & Fixtures, WorkerFixtures>({
  privateServer: [false, { option: true }],
  operatorConfig: [undefined, { option: true }],

  // biome-ignore-start lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
  sharedServer: [({}, use) => withServer([], {}, use), { scope: 'worker' }],
  sharedLiveServer: [({}, use) => withServer(['--live'], {}, use), { scope: 'worker' }],
  // biome-ignore-end lint/correctness/noEmptyPattern: as above

  async configEnv({ operatorConfig }, use, testInfo) {
    if (!operatorConfig) return use(undefined)
    const path = testInfo.outputPath('operator.json')
    await mkdir(testInfo.outputDir, { recursive: true })
    await writeFile(path, JSON.stringify(operatorConfig))
    await use({ PLAINSWAP_CONFIG: path })
  },

  server: ({ sharedServer, privateServer, configEnv }, use) =>
    privateServer || configEnv ? withServer([], configEnv ?? {}, use) : use(sharedServer),

  baseURL: ({ server }, use) => use(server.url),

  async sandbox({ server, sharedServer }, use) {
    const sandbox = new Sandbox({ url: `${server.url}/sandbox`, isShared: server === sharedServer, undo: [] })
    await use(sandbox)
    await sandbox.undoChanges()
  },

  browserErrors: [
    async ({ context }, use) => {
      const faults = await watchBrowser(context)
      await use(faults)
      expect(faults, 'page errors, CSP violations and outside requests').toEqual([])
    },
    { auto: true },
  ],

  async live({ page, context, server, sharedLiveServer, operatorConfig, configEnv }, use) {
    async function provide({ url }: RunningServer) {
      const live = new Live(url, page)
      await live.route(context, `${server.url}/sandbox`, operatorConfig ?? {})
      await use(live)
    }
    await (configEnv ? withServer(['--live'], configEnv, provide) : provide(sharedLiveServer))
  },

  addWallet: ({ context, server }, use) =>
    use(async (options = {}) => {
      const wallet = new TestWallet(context, `${server.url}/sandbox`, options)
      await wallet.install()
      return wallet
    }),

  wallet: async ({ addWallet }, use) => use(await addWallet()),
})
