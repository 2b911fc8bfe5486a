import { networkBySlug } from '../market/networks.ts'
import { withoutAbsent } from './draft.ts'
import { readLink, type TradeLink, writeLink } from './link.ts'
import { linkProblem } from './link-query.ts'
import { MAX_ORDERS, type OrderDraft } from './request.ts'

const BASKET_LINK = /^#?(?:\/(\d+))?\/orders\/?\?(.*)$/

/** Several orders share the network, and each `trade` is the rest of one order's own link. */
export function writeRequestLink(orders: readonly OrderDraft[]): string {
  const [first = { type: 'market' }] = orders
  if (orders.length < 2) return writeLink(first)
  // Orders on several networks are refused, so a link must not move them to one.
  const shared = orders.every(({ chain }) => chain === first.chain) ? first.chain : undefined
  const trades = orders.map((order) => ['trade', writeLink(shared ? { ...order, chain: undefined } : order).slice(3)])
  return `/#/${shared ? `${networkBySlug(shared).id}/` : ''}orders?${new URLSearchParams(trades)}`
}

/** As `readLink`, with `orders` for a link that holds several. Its `draft` then has only their network. */
export function readRequestLink(place: { search: string; hash: string }): TradeLink & { orders?: OrderDraft[] } {
  const [, chainId, query] = BASKET_LINK.exec(place.hash) ?? []
  const trades = new URLSearchParams(query).getAll('trade')
  if (trades.length === 0) return readLink(place)

  const root = chainId ? `#/${chainId}/` : '#/'
  const outer = readLink({ search: place.search, hash: `${root}swap?${query}` })
  const { chain } = outer.draft
  const shared = { ...outer, draft: withoutAbsent({ type: 'market' as const, chain }), options: {} }
  if (chainId && !chain) return shared

  const links = trades.slice(0, MAX_ORDERS).map((trade) => readLink({ search: '', hash: root + trade }))
  const orders = links.map(({ draft, options }) => withoutAbsent({ chain, ...draft, ...options }))
  const problems = [...outer.problems, ...links.flatMap((link) => link.problems)]
  if (trades.length > MAX_ORDERS) problems.push(linkProblem('tooManyOrders', { most: MAX_ORDERS }))
  return { ...shared, orders, problems }
}
