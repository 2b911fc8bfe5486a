import { type Draft, EVERY_TOKEN, type FormOptions, withoutAbsent } from '../../intent/draft.ts'
import { intentLink } from '../../intent/link.ts'
import { MAX_TEXT_LENGTH, type RequestReading } from '../../intent/reading.ts'
import type { Command, OrderDraft } from '../../intent/request.ts'
import { readRequestLink, writeRequestLink } from '../../intent/request-link.ts'
import { getLanguage } from '../../messages/language.ts'
import { linkText } from '../../messages/link.ts'
import { createStore, useStore } from './store.ts'

type Reader = (sentence: string) => RequestReading

/** A field of one of a basket's orders. */
export type RowField = `${'amount' | 'limitPrice'} ${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`

export type FieldName = keyof Draft | keyof FormOptions | 'secondAmount' | RowField

/** What was typed into one field. */
export interface Typed {
  text: string
  error?: string
  /** Of a duration, in seconds. */
  unit?: number
  /** Present while its number can be read two ways: what the field becomes with each. */
  readings?: { value: string; text: string; error?: string; draft?: Partial<Draft>; options?: FormOptions }[]
}

/** What is kept of a basket: orders that are reviewed and placed together. */
export interface BasketMemo {
  /** Marks these orders in the outbox, so that none of them is placed twice. */
  id: string
  /** Each order's number, which stays the same when another is dropped. */
  rows: number[]
  /** The holdings that the person has ticked or unticked, by address. */
  ticks: Record<string, boolean>
  /** The rows that only wrap or unwrap, once sent. They make no order, so the outbox has no record of them. */
  wrapped: string[]
}

/** What a history entry holds beside its link. It survives Back and a reload, but no link can set it. */
interface Memo {
  version: 1
  sentence: string
  /** The form has moved on from the sentence. */
  edited: boolean
  /** What a link or an earlier sentence asked for that the form does not do. Review waits until these are accepted. */
  doubts: string[]
  recipientFromLink: boolean
  /** Hooks, and the order to replace. Whoever reads them checks them. */
  attachments?: Record<string, unknown>
  /** Fields as they were typed. A wrong one is in no link, and must not turn into a default on reload. */
  typed: Partial<Record<FieldName, Typed>>
  basket?: BasketMemo
}

export interface Route extends Memo {
  draft: Draft
  options: FormOptions
  /** Several orders, or one for every holding. The basket then stands in for the form, and `draft` has only the network. */
  orders?: readonly OrderDraft[]
  /** Present while the form follows the sentence, or the sentence is a command. */
  reading?: RequestReading
}

const BLANK: Route = {
  version: 1,
  draft: { type: 'market' },
  options: {},
  sentence: '',
  edited: false,
  doubts: [],
  recipientFromLink: false,
  typed: {},
}

/** Arrives with the workspace. Until then a sentence is only kept in the address bar, and stands for no trade. */
let fullReader: Reader | undefined
let announceReader: () => void
export const readerArrival = new Promise<void>((resolve) => {
  announceReader = resolve
})

const routeStore = createStore(parseLocation())
addEventListener('popstate', () => routeStore.set(parseLocation()))

export const currentRoute = routeStore.get

export function useRoute(): Route {
  return useStore(routeStore)
}

/** The whole route that a sentence stands for. Nothing of an earlier trade is in it. */
export function createSentenceRoute(sentence: string, reading = read(sentence)): Route {
  return { ...BLANK, sentence, reading, ...(reading?.request.kind === 'trade' && holdOrders(reading.request.orders)) }
}

/** The form takes one order, and the basket anything else. */
function holdOrders(orders: readonly OrderDraft[], basket?: BasketMemo): Pick<Route, 'draft' | 'orders' | 'basket'> {
  const [first = BLANK.draft] = orders
  if (orders.length < 2 && first.sellToken !== EVERY_TOKEN && !basket) return { draft: first }
  const id = crypto.getRandomValues(new BigUint64Array(1)).join()
  return {
    draft: withoutAbsent({ type: 'market', chain: first.chain }),
    orders,
    basket:
      basket?.rows.length === orders.length
        ? basket
        : { id, rows: orders.map((_, row) => row), ticks: {}, wrapped: [] },
  }
}

export function getWarnings({ reading }: Route) {
  return reading?.warnings ?? []
}

export function getCommand({ reading }: Pick<Route, 'reading'>): Command | undefined {
  const request = reading?.request
  return request && !['trade', 'unsupported', 'none'].includes(request.kind) ? (request as Command) : undefined
}

export function hasDoubts(route: Route): boolean {
  return route.doubts.length > 0 || getWarnings(route).length > 0
}

export function navigate(route: Route, entry: 'push' | 'replace'): void {
  const { version, sentence, edited, doubts, recipientFromLink, attachments, typed, basket } = route
  const memo: Memo = { version, sentence, edited, doubts, recipientFromLink, attachments, typed, basket }
  routeStore.set(route)
  try {
    history[`${entry}State`](memo, '', location.pathname + getLink(route).slice(1))
  } catch {
    // Safari refuses history changes that come too fast. The next one catches up.
  }
}

/** A sentence that was not read in full goes as it is, so that whoever opens it meets the same doubts. */
function getLink(route: Route): string {
  const { sentence, reading, draft, options, orders } = route
  const link = writeRequestLink(
    orders?.map((order) => ({ chain: draft.chain, ...order })) ?? [{ ...draft, ...options }],
  )
  if (route.edited) return link
  if (getCommand(route)) return `${link}${link.includes('?') ? '&' : '?'}intent=${encodeURIComponent(sentence)}`
  const isWhole = fullReader && reading?.request.kind === 'trade' && reading.warnings.length === 0
  return isWhole || !reading ? link : intentLink(sentence)
}

/** Whatever was typed or linked meanwhile is in the address bar, and is now read in full. */
export function installReader(reader: Reader): void {
  fullReader = reader
  routeStore.set(parseLocation())
  announceReader()
}

function read(sentence: string): RequestReading | undefined {
  if (!sentence.trim() || sentence.length > MAX_TEXT_LENGTH) return undefined
  if (fullReader) return fullReader(sentence)
  const request = { kind: 'trade', orders: [BLANK.draft] } as const
  return { language: getLanguage(), request, entities: [], warnings: [], link: intentLink(sentence) }
}

function parseLocation(): Route {
  const { draft, options, orders, intent, problems } = readRequestLink(location)
  const memo = isMemo(history.state) ? history.state : undefined
  const fromLink = { doubts: problems.map(linkText.format), recipientFromLink: true }
  const isBasket = orders || memo?.basket || draft.sellToken === EVERY_TOKEN
  const form = isBasket ? holdOrders(orders ?? [{ ...draft, ...options }], memo?.basket) : { draft, options }
  if (intent !== undefined) {
    const route = createSentenceRoute(memo?.sentence ?? intent)
    if (getCommand(route)) return { ...route, ...fromLink, ...memo, ...form }
    const basket = route.orders && holdOrders(route.orders, memo?.basket).basket
    return { ...route, ...fromLink, ...memo, basket, draft: { chain: draft.chain, ...route.draft } }
  }
  // The link holds orders only when its sentence was read in full, perhaps by the server.
  const reading = memo && !memo.edited ? read(memo.sentence) : undefined
  return { ...BLANK, ...fromLink, ...memo, ...form, reading: reading && { ...reading, warnings: [] } }
}

function isMemo(state: unknown): state is Memo {
  const memo = state as Partial<Memo> | null
  return memo?.version === 1 && typeof memo.sentence === 'string' && Array.isArray(memo.doubts)
}
