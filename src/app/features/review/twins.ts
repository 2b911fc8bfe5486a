import { roughDuration } from '../../../trading/durations.ts'
import type { Guard } from '../../../trading/order/guards.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { OutboxEntry } from '../../state/outbox.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'

const RECENT_MS = 10 * 60_000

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

/** Says when this trade was just made, and needs a tick when the earlier one may yet arrive. */
export function useRepeatGuard(proposal: Proposal | undefined): Guard[] {
  const { venue, owner } = useTradeForm()
  const entries = useStore(useSession().outbox)
  if (!proposal || !owner) return []
  const [twin] = twinsOf(entries, { chainId: venue.network.id, owner, tradeKey: tradeKeyOf(proposal) })
  if (!twin) return []
  const age = Date.now() - twin.signedAt
  const ago = `${roughDuration(age / 1000)} ago`
  if (twin.isUnconfirmed && venue.clock.now() < twin.validTo) {
    const message = `This same trade went to your wallet ${ago}, and may still go through. Check there and under Orders, or you may make it twice.`
    return [{ id: 'repeat', level: 'acknowledge', message }]
  }
  if (proposal.schedule && venue.clock.now() < twin.validTo) {
    const message = `You signed this same schedule ${ago}, and can finish or cancel it under Orders. Confirming starts a second one.`
    return [{ id: 'repeat', level: 'acknowledge', message }]
  }
  const message = `You signed this same trade ${ago}. Confirming makes another order.`
  return age < RECENT_MS ? [{ id: 'repeat', level: 'warn', message }] : []
}
