import type { Signer } from '../../trading/wallet/wallet.ts'
import { refreshHoldings, refreshOrders } from './queries/query-client.ts'
import { createStore } from './store.ts'

export type WalletWork = (signer: Signer) => Promise<unknown>

/** The only way to the wallet: one piece of work at a time, which can be given up, and after which the page looks again. */
export function createWalletRunner() {
  const status = createStore<{ isPending: boolean; error?: Error }>({ isPending: false })
  let running: AbortController | undefined

  async function run(connection: Omit<Signer, 'signal'>, work: WalletWork): Promise<void> {
    if (running) return
    running = new AbortController()
    const { signal } = running
    status.set({ isPending: true })
    const error = await work({ ...connection, signal }).then(
      () => undefined,
      (failure: Error) => failure,
    )
    void Promise.all([refreshHoldings(), refreshOrders(connection.venue.network.id)])
    if (signal.aborted) return
    running = undefined
    status.set({ isPending: false, error })
  }

  /** Nothing more is asked of the wallet, and a late signature is not used. */
  function stop(): void {
    running?.abort()
    running = undefined
    status.set({ isPending: false })
  }

  return { status, run, stop }
}
