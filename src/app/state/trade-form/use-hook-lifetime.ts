import { useEffect } from 'react'
import type { Address } from '../../../market/address.ts'
import { commonText } from '../../../messages/common.ts'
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
  const reason = getEndReason(route, owner, orders)
  useEffect(() => {
    if (!reason) return
    clearHooks()
    toast(commonText(reason))
  }, [reason])
}

function getEndReason(route: Route, owner: Address | undefined, orders: readonly PlacedOrder[]) {
  const { hooks, hookScope } = getAttachments(route)
  if (!hooks || !hookScope) return undefined
  if (owner && hookScope.account && owner !== hookScope.account) return 'hooksOfAnotherAccount'
  const calls = getCalls(hooks)
  const isUsed = orders.some(
    ({ creationDate, status, fullAppData }) =>
      creationDate > hookScope.since &&
      status !== 'presignaturePending' &&
      getCalls(parseAppData(fullAppData).hooks).some((call) => calls.includes(call)),
  )
  return isUsed ? 'hooksUsed' : undefined
}

function getCalls({ pre = [], post = [] }: ReturnType<typeof getAttachments>['hooks'] = {}): string[] {
  return [...pre, ...post].map(({ target, callData }) => target + callData)
}
