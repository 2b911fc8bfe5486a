import { useEffect, useRef, useState } from 'react'
import { explain } from '../../../messages/explain.ts'
import { tradingText } from '../../../messages/trading.ts'
import { untilAborted } from '../../../trading/abort.ts'
import { message } from '../../../trading/message.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Guard } from '../../../trading/order/guards.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { hasCode, TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { placeOnce } from '../../../trading/wallet/place-once.ts'
import type { Step } from '../../../trading/wallet/plan.ts'
import type { RunProgress } from '../../../trading/wallet/run.ts'
import type { Wallet } from '../../../trading/wallet/wallet.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { createOutbox, withLock } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { editForm } from '../../state/route-actions.ts'
import { useSession } from '../../state/session.ts'
import { toast } from '../../state/toasts.ts'
import { clearHooks } from '../../state/trade-form/use-hook-lifetime.ts'
import { findDuplicateOrders, getTradeKey } from './duplicate-orders.ts'
import { followWrapping } from './follow-wrapping.ts'

interface Placing {
  proposal: Proposal
  progress: RunProgress
  isHalted?: boolean
}

/** Runs the wallet steps at most once at a time, and only for as long as review stays open. */
export function usePlacing(venue: Venue, wallet: Wallet | undefined) {
  const { outbox } = useSession()
  const [placing, setPlacing] = useState<Placing>()
  const [failure, setFailure] = useState<string>()
  const [wrapGuard, setWrapGuard] = useState<Guard>()
  const [openedAt] = useState(Date.now)
  const running = useRef<AbortController>(undefined)
  const isClosed = useRef(false)
  useEffect(() => {
    isClosed.current = false
    return () => {
      isClosed.current = true
      running.current?.abort()
    }
  }, [])

  async function place(proposal: Proposal, steps: Step[], guards: readonly Guard[]): Promise<void> {
    if (running.current || isClosed.current || !wallet) return
    running.current = new AbortController()
    const { signal } = running.current
    const trade = {
      chainId: venue.network.id,
      owner: wallet.address,
      tradeKey: getTradeKey(proposal),
      summary: tradingText.format(describeProposal(proposal)),
    }
    let progress: RunProgress = { steps, done: 0, uids: [] }
    const onProgress = (next: RunProgress) => {
      progress = next
      setPlacing({ proposal, progress })
    }
    const wrapping = followWrapping(proposal)
    setFailure(undefined)
    setWrapGuard(undefined)
    onProgress(progress)

    try {
      const result = await withLock(async () => {
        const run = { venue, wallet, signal, outbox: createOutbox(outbox, trade), onProgress, onSent: wrapping.onSent }
        const attempts = findDuplicateOrders(outbox.reread(), trade)
        return untilAborted(placeOnce(run, steps, { attempts, openedAt, guards }), signal)
      }, refuseSecondTab)
      if (result.duplicate) toast('This order has already been to your wallet, so no second one was made.')
      wrapping.undo()
      if (proposal.terms.details.hooks) clearHooks()
      if (proposal.terms.details.replaces) editForm({ attachments: { replaces: undefined } }, 'replace')
      if (proposal.type === 'wrap' || proposal.type === 'unwrap') toast(`Done: ${trade.summary}.`)
      else if (!proposal.schedule) lastPlaced.set(result)
      else {
        // Until the list has every part, the schedule would look half signed.
        await briefly(refreshOrders())
        lastPlaced.set({ uids: [], steps: [] })
      }
      reviewOpen.set(false)
    } catch (error) {
      const failed = progress.steps[progress.done]?.type
      if (failed === 'wrap' && (hasCode(error, 'Reverted') || hasCode(error, 'Replaced'))) wrapping.undo()
      if ((failed === 'wrap' || failed === 'unwrap') && hasCode(error, 'OutcomeUnknown')) setWrapGuard(unknownWrap())
      // What was already done, such as an approval, must be out of the plan before it can be confirmed again.
      if (progress.done > 0) await briefly(refreshHoldings())
      setFailure(explain(error))
      // Confirming again would start a second schedule, so this one stays on show as far as it got.
      setPlacing(
        proposal.type === 'twap' && progress.uids.length > 0 ? { proposal, progress, isHalted: true } : undefined,
      )
    } finally {
      running.current = undefined
      void refreshHoldings()
      void refreshOrders()
    }
  }

  return { placing, failure, setFailure, wrapGuard, place }
}

/** Wrapping places no order, so the outbox has no record of it. */
function unknownWrap(): Guard {
  return { id: 'repeat', level: 'acknowledge', message: message('repeatWrap'), subject: String(Date.now()) }
}

function briefly(refresh: Promise<void>): Promise<void> {
  return untilAborted(refresh, AbortSignal.timeout(3_000)).catch(() => undefined)
}

function refuseSecondTab(): never {
  throw new TradeError(message('alreadyPlacing'))
}
