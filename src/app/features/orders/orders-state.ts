import * as z from 'zod/mini'
import type { Fillability } from '../../../trading/orders/fillability.ts'
import type { Hex } from '../../../trading/schemas.ts'
import { createSavedStore } from '../../state/saved-store.ts'
import { createStore } from '../../state/store.ts'

/** The watcher's latest findings, by uid. */
export const fillabilities = createStore<ReadonlyMap<Hex, Fillability>>(new Map())

export const wantsNotifications = createSavedStore('notifications', z.boolean(), false)

/** The order whose own page is open, as the link wrote it. */
export const shownOrder = createStore(getLinkedOrder())
addEventListener('popstate', () => shownOrder.set(getLinkedOrder()))

export function getOrderLink(chainId: number, uid: Hex): string {
  return `${location.origin}${location.pathname}#/${chainId}/swap?order=${uid}`
}

export function closeOrder(): void {
  shownOrder.set(undefined)
  const [path, query] = location.hash.split('?')
  const rest = new URLSearchParams(query)
  if (!rest.has('order')) return
  rest.delete('order')
  history.replaceState(history.state, '', rest.size > 0 ? `${path}?${rest}` : path)
}

function getLinkedOrder(): string | undefined {
  return new URLSearchParams(location.hash.split('?')[1]).get('order')?.trim() || undefined
}
