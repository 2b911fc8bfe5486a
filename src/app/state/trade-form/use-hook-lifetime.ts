import { useEffect } from 'react'
import type { Address } from '../../../market/address.ts'
import { parseAppData } from '../../../trading/order/app-data.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { Route } from '../route.ts'
import { editForm } from '../route-actions.ts'
import { toast } from '../toasts.ts'
import { getAttachments } from './attachments.ts'

/** The recipient goes with them: it is often a contract that they act on, where funds would be stranded without them. */
export function clearHooks(): void {
  const attachments = { hooks: undefined, hookSources: undefined, hookScope: undefined }
  editForm({ draft: { recipient: undefined }, options: { recipientChain: undefined }, attachments }, 'replace')
}

/** Hooks serve one order of one account. Back, a reload or another tab can bring them to a second. */
export function useHookLifetime(route: Route, owner: Address | undefined, orders: readonly PlacedOrder[] = []): void {
  const reason = whyOver(route, owner, orders)
  useEffect(() => {
    if (!reason) return
    clearHooks()
    toast(`The hooks ${reason}, so they and any recipient were taken off this trade.`)
  }, [reason])
}

function whyOver(route: Route, owner: Address | undefined, orders: readonly PlacedOrder[]): string | undefined {
  const { hooks, hookScope } = getAttachments(route)
  if (!hooks || !hookScope) return undefined
  if (owner && hookScope.account && owner !== hookScope.account) return 'were made for another account'
  const calls = getCalls(hooks)
  const isUsed = orders.some(
    ({ creationDate, status, fullAppData }) =>
      creationDate > hookScope.since &&
      status !== 'presignaturePending' &&
      getCalls(parseAppData(fullAppData).hooks).some((call) => calls.includes(call)),
  )
  return isUsed ? 'have been used by an order' : undefined
}

function getCalls({ pre = [], post = [] }: ReturnType<typeof getAttachments>['hooks'] = {}): string[] {
  return [...pre, ...post].map(({ target, callData }) => target + callData)
}
