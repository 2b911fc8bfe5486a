import { useMutation } from '@tanstack/react-query'
import { useRef } from 'react'
import type { Venue } from '../../trading/venue.ts'
import type { Signer } from '../../trading/wallet/wallet.ts'
import { refreshHoldings, refreshOrders } from './queries/query-client.ts'
import { useWallet } from './use-wallet.ts'

export type WalletAction = ReturnType<typeof useWalletAction>

/** Runs one piece of wallet work at a time. `stop` gives up on a wallet that does not answer. */
export function useWalletAction(venue: Venue) {
  const wallet = useWallet()
  const running = useRef<AbortController>(undefined)
  const { mutate, reset, isPending, error } = useMutation({
    async mutationFn(work: (signer: Signer) => Promise<unknown>) {
      const { signal } = running.current ?? new AbortController()
      try {
        if (wallet) await work({ venue, wallet, signal })
      } finally {
        if (!signal.aborted) running.current = undefined
        void refreshHoldings()
        void refreshOrders()
      }
    },
  })
  return {
    isPending,
    error,
    run(work: Parameters<typeof mutate>[0]) {
      if (running.current) return
      running.current = new AbortController()
      mutate(work)
    },
    stop() {
      running.current?.abort()
      running.current = undefined
      reset()
    },
  }
}
