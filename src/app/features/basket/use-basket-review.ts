import { useState } from 'react'
import { useConnection } from 'wagmi'
import { basketText } from '../../../messages/basket.ts'
import type { Step } from '../../../trading/order/steps.ts'
import type { RunProgress } from '../../../trading/run/run.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { getWrapGuard, unknownWrap } from '../../state/review/unknown-wrap.ts'
import { useSession } from '../../state/session.ts'
import { saveSettings } from '../../state/settings.ts'
import { useStore } from '../../state/store.ts'
import { toast } from '../../state/toasts.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { getReviewed, type ReviewedOrder } from './get-reviewed.ts'
import { placeBasket } from './place-basket.ts'
import type { Basket } from './use-basket.ts'

/** The orders on show, their guards and steps, and how far the wallet has got with them. */
export function useBasketReview(basket: Basket, onPlacing: (isPlacing: boolean) => void) {
  const { venue, owner, plan, obstacle } = basket
  const chainId = venue.network.id
  const { mode, outbox: store } = useSession()
  const { isPending, error, run } = useWalletRunner(venue, { stopsOnClose: true })
  const [openedAt] = useState(Date.now)
  const [placing, setPlacing] = useState<{ orders: ReviewedOrder[]; progress: RunProgress }>()
  const current = getReviewed(basket, useStore(store))

  // Once they can be confirmed, other terms take the person's own click. Fewer orders do not.
  const [accepted, accept] = useState<string[]>()
  const terms = current.map(({ key, trade, proposal }) => [key, trade.summary, proposal.terms.receiver].join())
  if (!accepted && !obstacle) accept(terms)
  const hasChanged = !placing && !obstacle && !!accepted && terms.some((one) => !accepted.includes(one))

  // The Practice wallet moves to another network without asking.
  const isElsewhere = useConnection().chainId !== chainId && mode === 'live'
  const switching: Step[] = isElsewhere ? [{ type: 'switchNetwork', network: venue.network }] : []
  const steps = placing?.progress.steps ?? (plan?.steps && [...switching, ...plan.steps])
  const wrapGuard = getWrapGuard(useStore(unknownWrap), { chainId, owner, steps })

  async function place(signer: Signer) {
    if (!steps) return
    const onProgress = (progress: RunProgress) => setPlacing({ orders: current, progress })
    saveSettings({ lastChain: venue.network.slug })
    onPlacing(true)
    onProgress({ steps, done: 0, uids: [] })
    try {
      const { duplicate, uids } = await placeBasket(signer, { orders: current, steps, openedAt, store, onProgress })
      if (duplicate) return toast(basketText('alreadyPlaced'))
      lastPlaced.set({ uids: current.some(({ proposal }) => proposal.schedule) ? [] : uids, steps: [] })
      reviewOpen.set(false)
    } finally {
      setPlacing(undefined)
      onPlacing(false)
    }
  }

  return {
    orders: placing?.orders ?? current,
    sharedGuards: wrapGuard && !placing ? [wrapGuard] : [],
    steps,
    progress: placing?.progress,
    error,
    hasChanged,
    acceptChanges: () => accept(terms),
    /** Apart from the guards' answers. */
    isReady: !obstacle && !hasChanged && !placing && !isPending,
    confirm: () => run(place),
  }
}
