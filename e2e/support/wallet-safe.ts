import type { Page } from '@playwright/test'
import { keccak256, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { networkById } from '../../src/market/networks.ts'
import { practiceDeployment } from '../../src/trading/deployment.ts'
import { createVenue } from '../../src/trading/venue.ts'
import { createSafeWallet } from '../../src/trading/wallet/safe-wallet.ts'
import type { Wallet } from '../../src/trading/wallet/wallet.ts'
import type { Sandbox } from './sandbox.ts'

const SAFE_ORIGIN = 'https://app.safe.global'

/** A real, funded Safe in the sandbox. */
export async function newSafe(sandbox: Sandbox): Promise<Wallet> {
  const { chainId, url } = sandbox
  const owner = privateKeyToAccount(generatePrivateKey())
  await sandbox.fund(owner.address)
  const venue = createVenue(practiceDeployment(networkById(chainId), {}, url.replace(/\/\d+$/, '')))
  return createSafeWallet({ safe: await sandbox.createSafe(owner.address), owner, chainId, getVenue: () => venue })
}

/** As a Safe's own transaction hash, it names nothing on chain. */
export const hashWithoutReceipt = () => keccak256(generatePrivateKey())

/** A stand-in for Safe{Wallet}, served at its origin, that frames an app and answers the Safe Apps SDK. */
export async function serveSafeWallet(page: Page, safe: Wallet) {
  const chainId = Number(await safe.request({ method: 'eth_chainId' }))
  const messages: { method: string; params: { txs?: unknown[] } }[] = []
  let queue: ((execute: () => Promise<unknown>) => void) | undefined

  await page.exposeFunction('answerSafeApp', async ({ method, params }: (typeof messages)[number]) => {
    messages.push({ method, params })
    if (method === 'getSafeInfo') return { safeAddress: safe.address, chainId, threshold: 1, isReadOnly: false }
    if (method === 'getTxBySafeTxHash') return { txStatus: 'AWAITING_EXECUTION' }
    if (method !== 'sendTransactions') throw new Error(`${method} is not supported.`)
    const execute = () =>
      safe.request({ method: 'wallet_sendCalls', params: [{ chainId: toHex(chainId), calls: params.txs }] })
    if (queue) queue(execute)
    else await execute()
    queue = undefined
    return { safeTxHash: hashWithoutReceipt() }
  })
  await page.route(`${SAFE_ORIGIN}/**`, (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<iframe width="1200" height="700"></iframe><script>(${host})()</script>`,
    }),
  )
  return {
    messages,
    /** As in a multisig, the next transaction only joins the queue. The function returned executes it. */
    queueNext() {
      const queued = new Promise<() => Promise<unknown>>((resolve) => {
        queue = resolve
      })
      return async () => (await queued)()
    },
    open: (appUrl: string) => page.goto(`${SAFE_ORIGIN}/apps/open?appUrl=${encodeURIComponent(appUrl)}`),
  }
}

/** Runs in the parent page. */
function host(): void {
  addEventListener('message', async ({ data, source, origin }) => {
    const outcome = await Reflect.get(
      window,
      'answerSafeApp',
    )(data).then(
      (answer: unknown) => ({ success: true, data: answer }),
      (error: Error) => ({ success: false, error: error.message }),
    )
    source?.postMessage({ id: data.id, version: '9.1.0', ...outcome }, { targetOrigin: origin })
  })
  document.querySelector('iframe')?.setAttribute('src', new URLSearchParams(location.search).get('appUrl') ?? '')
}
