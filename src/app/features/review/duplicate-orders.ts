import type { Guard } from '../../../trading/order/guards.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import { repeatGuard } from '../../../trading/wallet/place-once.ts'
import type { OutboxEntry } from '../../state/outbox.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'

export function getTradeKey({ type, terms }: Proposal): string {
  const fixed = type === 'limit' ? [terms.sellAmount, terms.buyAmount] : [terms[`${terms.kind}Amount`]]
  return [type, terms.kind, terms.sellToken.address, terms.buyToken.address, ...fixed, terms.receiver].join()
}

/** Earlier orders of this account for the same trade, newest first. */
export function findDuplicateOrders(
  entries: OutboxEntry[],
  trade: Pick<OutboxEntry, 'chainId' | 'owner' | 'tradeKey'>,
): OutboxEntry[] {
  return entries.filter(
    ({ chainId, owner, tradeKey, refusal }) =>
      chainId === trade.chainId && owner === trade.owner && tradeKey === trade.tradeKey && !refusal,
  )
}

export function useRepeatGuard(proposal: Proposal | undefined): Guard | undefined {
  const { venue, owner } = useTradeForm()
  const entries = useStore(useSession().outbox)
  if (!proposal || !owner) return undefined
  const duplicates = findDuplicateOrders(entries, { chainId: venue.network.id, owner, tradeKey: getTradeKey(proposal) })
  return repeatGuard(duplicates, proposal, venue.clock.now())
}
