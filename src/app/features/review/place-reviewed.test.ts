import { afterAll, beforeEach, expect, test } from 'vitest'
import { saying } from '../../../messages/testing/saying.ts'
import { startSandbox } from '../../../sandbox/testing/start-sandbox.ts'
import { repeatGuard } from '../../../trading/run/place-once.ts'
import { createTrader } from '../../../trading/testing/trader.ts'
import { openTab } from '../../testing/open-tab.ts'

const SEND = 'eth_sendTransaction'
const SIGN = 'eth_signTypedData_v4'

openTab()
const { reviewOpen } = await import('../../state/dialogs.ts')
const { lastPlaced } = await import('../../state/last-placed.ts')
const { createOutboxStore } = await import('../../state/outbox.ts')
const { currentRoute } = await import('../../state/route.ts')
const { showDraft } = await import('../../state/route-actions.ts')
const { createWalletRunner } = await import('../../state/wallet-runner.ts')
const { findAttempts, getTradeKeys } = await import('../../state/review/duplicate-orders.ts')
const { placeReviewed } = await import('./place-reviewed.ts')
const { getWrapGuard, unknownWrap } = await import('../../state/review/unknown-wrap.ts')

const sandbox = await startSandbox()
afterAll(() => sandbox.close())
const store = createOutboxStore('practice')
const declined = () => Promise.reject(Object.assign(new Error('No'), { code: 4001 }))
const unclear = () => Promise.reject(new Error('context canceled'))

let trader = {}
beforeEach(async () => {
  trader = await createTrader(sandbox)
})

async function review(words, stated) {
  const draft = trader.toDraft(words, stated)
  showDraft(draft)
  reviewOpen.set(true)
  const runner = createWalletRunner()
  const reviewed = { ...(await trader.prepare(words, { draft: stated })), draft, store, openedAt: Date.now() }
  const account = { chainId: 8453, owner: trader.owner }
  const shown = {}
  return {
    ...runner,
    shown,
    guard() {
      const attempts = findAttempts(store.get(), { ...account, ...getTradeKeys(reviewed.proposal, draft) })
      const wrap = getWrapGuard(unknownWrap.get(), { ...account, steps: reviewed.steps })
      return wrap ?? repeatGuard(attempts, reviewed.proposal, trader.venue.clock.now())
    },
    async confirm(guards = []) {
      const onChange = (placing) => Object.assign(shown, { placing })
      await runner.run(trader.signer, (signer) => placeReviewed(signer, { ...reviewed, guards, onChange }))
      return runner.status.get().error
    },
  }
}

test('two clicks make one order, which is recorded and handed over', async () => {
  const { confirm } = await review('sell 100 DAI WETH')
  await Promise.all([confirm(), confirm()])
  const [{ uid }, ...others] = await trader.orders()
  expect([others, lastPlaced.get().uids, reviewOpen.get()]).toEqual([[], [uid], false])
  expect(store.get()[0]).toMatchObject({ uid, summary: expect.stringMatching(/^Sell 100 DAI for at least/) })
})

test('a signature that comes after review was closed is not used', async () => {
  const { confirm, stop } = await review('sell 100 DAI WETH')
  const signed = new Promise((resolve) => {
    trader.overrides[SIGN] = (_, usual) => {
      stop()
      return usual().finally(resolve)
    }
  })
  await Promise.all([confirm(), signed])
  expect([await trader.orders(), store.get().filter(({ owner }) => owner === trader.owner)]).toEqual([[], []])
})

test('after a refusal the review stays, and the form sells what was already wrapped', async () => {
  const { confirm, shown } = await review('buy 100 ETH DAI')
  trader.overrides[SIGN] = declined
  expect(await confirm()).toMatchObject({ code: 'Declined' })
  expect([shown.placing, reviewOpen.get(), currentRoute().draft.sellToken]).toEqual([undefined, true, 'WETH'])
})

test('a schedule that stopped halfway cannot be confirmed again', async () => {
  const { confirm, shown } = await review('sell 300 DAI WETH', { type: 'twap', parts: 3 })
  trader.overrides[SIGN] = (_, usual) => {
    trader.overrides[SIGN] = declined
    return usual()
  }
  await confirm()
  expect(shown.placing).toMatchObject({ isHalted: true, progress: { uids: [expect.any(String)] } })
})

test('a share whose first try has moved the balance is not sold a second time', async () => {
  const half = () => review('sell 50 ETH USDC', { amountUnit: 'percent' })
  let broadcast = () => {}
  trader.overrides[SEND] = (_, usual) => {
    broadcast = usual
    return unclear()
  }
  expect(await (await half()).confirm()).toMatchObject({ code: 'OutcomeUnknown' })
  await broadcast()
  await expect.poll(() => trader.balance('ETH')).toBeLessThan(3n * 10n ** 18n)

  const again = await half()
  expect(again.guard()).toMatchObject({ level: 'acknowledge', message: saying('This same trade') })
  expect(await again.confirm([again.guard()])).toBeUndefined()
  expect(trader.prompts).toHaveLength(1)
})

test('while a try is in doubt, another amount of the same tokens takes a tick, and other tokens do not', async () => {
  trader.overrides[SEND] = unclear
  await (await review('sell 1 ETH USDC')).confirm()
  delete trader.overrides[SEND]
  expect((await review('sell 1 ETH DAI')).guard()).toBeUndefined()

  const reworded = await review('sell 0.9999 ETH USDC')
  expect(reworded.guard()).toMatchObject({ level: 'acknowledge', message: saying('the same tokens') })
  expect(await reworded.confirm()).toEqual(saying('Check it first'))
  expect(await reworded.confirm([reworded.guard()])).toBeUndefined()
})

test('a wrap whose outcome is unknown is asked about in later reviews, until one goes through', async () => {
  trader.overrides[SEND] = unclear
  await (await review('sell 1 ETH WETH')).confirm()
  delete trader.overrides[SEND]
  const again = await review('sell 1 ETH WETH')
  expect(again.guard()).toMatchObject({ level: 'acknowledge' })
  await again.confirm()
  expect(again.guard()).toBeUndefined()
})
