import { useEffect } from 'react'
import type { Address } from '../../../market/address.ts'
import { asErc20, type Token } from '../../../market/tokens.ts'
import { commonText } from '../../../messages/common.ts'
import { parseAppData } from '../../../trading/order/app-data.ts'
import type { PlacedOrder } from '../../../trading/orderbook/replies.ts'
import type { SideTokens } from '../../../trading/prices.ts'
import type { Route } from '../route.ts'
import { editForm } from '../route-actions.ts'
import { toast } from '../toasts.ts'
import { getAttachments } from './attachments.ts'

interface HookUse {
  owner?: Address
  tokens: SideTokens
  orders?: readonly PlacedOrder[]
}

/** The recipient goes with them: it is often a contract that they act on, where funds would be stranded without them. */
export function clearHooks(): void {
  const attachments = { hooks: undefined, hookSources: undefined, hookScope: undefined }
  editForm({ draft: { recipient: undefined }, options: { recipientChain: undefined }, attachments }, 'replace')
}

/** Hooks serve one order of one account. Back, a reload or another tab can bring them to a second. */
export function useHookLifetime(route: Route, use: HookUse): void {
  const reason = getEndReason(route, use)
  useEffect(() => {
    if (!reason) return
    clearHooks()
    toast(commonText(reason))
  }, [reason])
}

function getEndReason(route: Route, { owner, tokens, orders = [] }: HookUse) {
  const { hooks, hookScope } = getAttachments(route)
  if (!hooks || !hookScope) return undefined
  if (owner && hookScope.account && owner !== hookScope.account) return 'hooksOfAnotherAccount'
  const differs = (made?: Address, token?: Token) => !!made && !!token && made !== token.address
  if (differs(hookScope.sellToken, tokens.sell && asErc20(tokens.sell)) || differs(hookScope.buyToken, tokens.buy)) {
    return 'hooksOfOtherTokens'
  }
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
