import { useIsFetching } from '@tanstack/react-query'
import { useEffect, useState } from 'react'
import { useConnection } from 'wagmi'
import { reviewText } from '../../../messages/review.ts'
import type { Step } from '../../../trading/order/steps.ts'
import { findPlacedSince, repeatGuard } from '../../../trading/run/place-once.ts'
import { hasCode } from '../../../trading/trade-error.ts'
import type { Signer } from '../../../trading/wallet/wallet.ts'
import { quoteQuery } from '../../state/queries/price-queries.ts'
import { queryClient } from '../../state/queries/query-client.ts'
import { findAttempts, getTradeKeys } from '../../state/review/duplicate-orders.ts'
import { isQuoteGood } from '../../state/review/is-quote-good.ts'
import { endAttempt } from '../../state/review/review-attempt.ts'
import { getWrapGuard, unknownWrap } from '../../state/review/unknown-wrap.ts'
import { useSession } from '../../state/session.ts'
import { saveSettings } from '../../state/settings.ts'
import { useStore } from '../../state/store.ts'
import { toast } from '../../state/toasts.ts'
import type { TradeForm } from '../../state/trade-form/use-trade-form.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { type Held, holdProposal } from './hold-proposal.ts'
import { handOver, type Placing, placeReviewed } from './place-reviewed.ts'

export type Review = ReturnType<typeof useReview>

/** The terms on show, their guards and steps, and how far the wallet has got with them. */
export function useReview(form: TradeForm) {
  const { venue, owner, draft, obstacle, quote, quoteRequest } = form
  const chainId = venue.network.id
  const { mode, outbox: store } = useSession()
  const { isPending, error, run } = useWalletRunner(venue, { stopsOnClose: true })
  const [openedAt] = useState(Date.now)
  const [placing, setPlacing] = useState<Placing>()
  const [before, hold] = useState<Held>()
  const { held, shown, update, isWorse } = holdProposal(before, form)
  if (held !== before) hold(held)

  useEffect(() => endAttempt, [])
  const isRequoting = useIsFetching({ queryKey: ['bridgeQuote'] }) > 0 && form.isCrossing

  // A bridge's dry quote is for nobody's account, so it is no terms to review.
  const isDry = shown?.terms.bridge && !shown.terms.bridge.deposit
  const proposal = placing?.proposal ?? (isDry ? undefined : shown)
  const plan = proposal && form.planHeld(proposal)
  // The Practice wallet moves to another network without asking.
  const isElsewhere = useConnection().chainId !== chainId && mode === 'live'
  const switching: Step[] = isElsewhere ? [{ type: 'switchNetwork', network: venue.network }] : []
  const steps = placing?.progress.steps ?? (plan?.steps && [...switching, ...plan.steps])

  const entries = useStore(store)
  const wrapGuard = getWrapGuard(useStore(unknownWrap), { chainId, owner, steps })
  const attempts = proposal && owner ? findAttempts(entries, { chainId, owner, ...getTradeKeys(proposal, draft) }) : []
  const repeat = proposal && !placing ? (wrapGuard ?? repeatGuard(attempts, proposal, venue.clock.now())) : undefined
  const guards = [...(plan?.guards ?? []), ...(repeat ? [repeat] : [])].filter(({ id }) => id !== obstacle?.guard)

  const arrived = hasCode(error, 'OutcomeUnknown') && !placing ? findPlacedSince(attempts, openedAt) : undefined
  useEffect(() => {
    if (!arrived || !proposal) return
    setPlacing({ proposal, progress: { steps: [], done: 0, uids: [arrived.uid] } })
    toast(reviewText('placedAfterAll'))
    void handOver(proposal, { steps: [], uids: [arrived.uid] })
  }, [arrived, proposal])

  async function place(signer: Signer) {
    const requote = quoteRequest && (() => queryClient.fetchQuery({ ...quoteQuery(venue, quoteRequest), staleTime: 0 }))
    if (!proposal || !steps || (quote && requote && !(await isQuoteGood(quote, requote)))) return
    signer.signal.throwIfAborted()
    saveSettings({ lastChain: venue.network.slug })
    await placeReviewed(signer, { draft, proposal, steps, guards, openedAt, store, onChange: setPlacing }).finally(
      endAttempt,
    )
  }

  return {
    proposal,
    valuation: plan?.orders[0]?.valuation,
    guards,
    steps,
    placing,
    error,
    update: update?.proposal,
    isWorse,
    isRequoting,
    acceptUpdate: () => update && hold(update),
    /** Apart from the guards' answers. */
    isReady: !obstacle && !isRequoting && !isWorse && !placing && !isPending,
    confirm: () => run(place),
  }
}
