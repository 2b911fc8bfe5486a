import { type App, appOn } from './app.ts'
import { test as base } from './fixtures.ts'

interface Fixtures {
  app: App
  /** The page in Live, with `wallet` funded on Base and connected. */
  liveApp: App
}

export const test = base.extend<Fixtures>({
  app: ({ page }, use) => use(appOn(page)),

  async liveApp({ app, live, wallet, sandbox }, use) {
    await sandbox.fund(wallet.address)
    await live.goto('/')
    await app.connect(wallet)
    await use(app)
  },
})
