import { useEffect, useRef, useState } from 'react'
import { fromAtoms } from '../../../market/amounts.ts'
import { linkNameOf } from '../../../market/resolve-token.ts'
import { wrappedToken } from '../../../market/tokens.ts'
import { describeProposal } from '../../../trading/order/describe.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { tokenOn } from '../../../trading/trade.ts'
import { explain, TradeError } from '../../../trading/trade-error.ts'
import type { Venue } from '../../../trading/venue.ts'
import { untilAborted } from '../../../trading/waiting.ts'
import type { Step } from '../../../trading/wallet/plan.ts'
import { type RunProgress, runSteps } from '../../../trading/wallet/run.ts'
import type { Wallet } from '../../../trading/wallet/wallet.ts'
import { reviewOpen } from '../../state/dialogs.ts'
import { lastPlaced } from '../../state/last-placed.ts'
import { inTurn, type OutboxEntry, outboxFor } from '../../state/outbox.ts'
import { refreshHoldings, refreshOrders } from '../../state/queries/query-client.ts'
import { editForm } from '../../state/route-actions.ts'
import { useSession } from '../../state/session.ts'
import { toast } from '../../state/toasts.ts'

interface Placing {
  proposal: Proposal
  progress: RunProgress
}

/** Runs the wallet steps at most once at a time, and only for as long as review stays open. */
export function usePlacing(venue: Venue, wallet: Wallet | undefined) {
  const { outbox } = useSession()
  const [placing, setPlacing] = useState<Placing>()
  const [failure, setFailure] = useState<string>()
  const [isHalfPlaced, setIsHalfPlaced] = useState(false)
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

  async function place(proposal: Proposal, steps: Step[]): Promise<void> {
    if (running.current || isClosed.current || !wallet) return
    running.current = new AbortController()
    const { signal } = running.current
    const trade = {
      chainId: venue.network.id,
      owner: wallet.address,
      tradeKey: tradeKeyOf(proposal),
      summary: describeProposal(proposal),
    }
    let progress: RunProgress = { steps, done: 0, uids: [] }
    const onProgress = (next: RunProgress) => {
      progress = next
      setPlacing({ proposal, progress })
    }
    setFailure(undefined)
    onProgress(progress)

    try {
      const result = await inTurn(async () => {
        const twin = twinsOf(outbox.reread(), trade).find(({ signedAt, unposted }) => unposted || signedAt >= openedAt)
        if (!twin)
          return untilAborted(
            runSteps({ venue, wallet, signal, outbox: outboxFor(outbox, trade), onProgress }, steps),
            signal,
          )
        toast('You have already signed this order, so no second one was made.')
        return { steps: [], done: 0, uids: [twin.uid] }
      }, refuseSecondTab)
      if (proposal.type === 'wrap' || proposal.type === 'unwrap') toast(`Done: ${trade.summary}.`)
      else if (!proposal.schedule) lastPlaced.set(result)
      else {
        // Until the list has every part, the schedule would look half signed.
        await briefly(refreshOrders())
        lastPlaced.set({ uids: [], steps: [] })
      }
      reviewOpen.set(false)
    } catch (error) {
      if (progress.steps.slice(0, progress.done).some(({ type }) => type === 'wrap'))
        sellTheWrappedCoin(proposal, signal)
      // What was already done, such as an approval, must be out of the plan before it can be confirmed again.
      if (progress.done > 0) await briefly(refreshHoldings())
      setIsHalfPlaced(proposal.type === 'twap' && progress.uids.length > 0)
      setFailure(explain(error))
      setPlacing(undefined)
    } finally {
      running.current = undefined
      void refreshHoldings()
      void refreshOrders()
    }
  }

  return { placing, failure, isHalfPlaced, place }
}

export function tradeKeyOf({ type, terms }: Proposal): string {
  const fixed = type === 'limit' ? [terms.sellAmount, terms.buyAmount] : [terms[`${terms.kind}Amount`]]
  return [type, terms.kind, terms.sellToken.address, terms.buyToken.address, ...fixed, terms.receiver].join()
}

/** Earlier orders of this account for the same trade, newest first. */
export function twinsOf(
  entries: OutboxEntry[],
  trade: Pick<OutboxEntry, 'chainId' | 'owner' | 'tradeKey'>,
): OutboxEntry[] {
  return entries.filter(
    ({ chainId, owner, tradeKey, refusal }) =>
      chainId === trade.chainId && owner === trade.owner && tradeKey === trade.tradeKey && !refusal,
  )
}

function briefly(refresh: Promise<void>): Promise<void> {
  return untilAborted(refresh, AbortSignal.timeout(3_000)).catch(() => undefined)
}

function refuseSecondTab(): never {
  throw new TradeError('Another order is being placed, perhaps in another tab. Let it finish, then try again.')
}

/** The coins are wrapped by now. Left as it was, the form would wrap them a second time. */
function sellTheWrappedCoin({ terms }: Proposal, signal: AbortSignal): void {
  const wrapped = wrappedToken(terms.sellToken.chainId)
  const amount = fromAtoms(terms[`${terms.kind}Amount`], tokenOn(terms, terms.kind))
  editForm({ draft: { sellToken: linkNameOf(wrapped), amount, amountUnit: 'token', amountSide: terms.kind } })
  if (signal.aborted)
    toast(`Your ${terms.sellToken.symbol} is already wrapped, so the form now sells ${wrapped.symbol}.`)
}
