import { useEffect, useState } from 'react'
import { hasCode } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { saveBatching } from './batching.ts'
import { useStore } from './store.ts'
import { useWallet } from './use-wallet.ts'
import { createWalletRunner, type WalletWork } from './wallet-runner.ts'

export type WalletRunner = ReturnType<typeof useWalletRunner>

/** A dialog's work `stopsOnClose`. A row's goes on, since a filter or a new status can take the row away. */
export function useWalletRunner(venue: Venue, { stopsOnClose = false } = {}) {
  const wallet = useWallet()
  const [{ status, run, stop }] = useState(createWalletRunner)
  useEffect(() => (stopsOnClose ? stop : undefined), [stopsOnClose, stop])
  return {
    ...useStore(status),
    run: (work: WalletWork) => void (wallet && run({ venue, wallet }, notingRefusal(work))),
    stop,
  }
}

/** Once a wallet has refused a batch, the account's plans have separate steps. They are reviewed before any is sent. */
function notingRefusal(work: WalletWork): WalletWork {
  return (signer) =>
    work(signer).catch((error) => {
      if (hasCode(error, 'BatchRefused')) saveBatching(signer.venue, signer.wallet.address, 'refused')
      throw error
    })
}
