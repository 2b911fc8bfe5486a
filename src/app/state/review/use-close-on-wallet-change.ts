import { useEffect } from 'react'
import { watchConnection } from 'wagmi/actions'
import { reviewText } from '../../../messages/review.ts'
import { reviewOpen } from '../dialogs.ts'
import { useSession } from '../session.ts'
import { toast } from '../toasts.ts'

/** Terms reviewed for one account and network must never be signed on another. Moving to the trade's own is fine. */
export function useCloseOnWalletChange(tradeChainId: number): void {
  const { wagmi } = useSession()
  useEffect(
    () =>
      watchConnection(wagmi, {
        onChange(now, before) {
          if (before.status !== 'connected') return
          const leftNetwork = now.chainId !== before.chainId && now.chainId !== tradeChainId
          if (now.address === before.address && !leftNetwork) return
          reviewOpen.set(false)
          toast(reviewText('walletChanged'))
        },
      }),
    [wagmi, tradeChainId],
  )
}
