import type { Draft, FormOptions } from '../../intent/draft.ts'
import { intentLink, readLink } from '../../intent/link.ts'
import { MAX_TEXT_LENGTH, type Reading } from '../../intent/reading.ts'
import { linkText } from '../../messages/link.ts'
import { createStore, useStore } from './store.ts'

type Reader = (sentence: string) => Reading

export type FieldName = keyof Draft | keyof FormOptions | 'secondAmount'

/** What was typed into one field. */
export interface Typed {
  text: string
  error?: string
  /** Of a duration, in seconds. */
  unit?: number
  /** Present while its number can be read two ways: what the field becomes with each. */
  readings?: { value: string; text: string; error?: string; draft?: Partial<Draft>; options?: FormOptions }[]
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
}

export interface Route extends Memo {
  draft: Draft
  options: FormOptions
  /** Present while the form follows the sentence. */
  reading?: Reading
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
  return { ...BLANK, sentence, reading, draft: reading?.intent === 'swap' ? reading.draft : BLANK.draft }
}

export function getWarnings({ reading }: Route) {
  return reading?.intent === 'swap' ? reading.warnings : []
}

export function hasDoubts(route: Route): boolean {
  return route.doubts.length > 0 || getWarnings(route).length > 0
}

export function navigate(route: Route, link: string, entry: 'push' | 'replace'): void {
  const { version, sentence, edited, doubts, recipientFromLink, attachments, typed } = route
  const memo: Memo = { version, sentence, edited, doubts, recipientFromLink, attachments, typed }
  const isUnread = !fullReader && route.reading
  routeStore.set(route)
  try {
    history[`${entry}State`](memo, '', location.pathname + (isUnread ? intentLink(sentence) : link).slice(1))
  } catch {
    // Safari refuses history changes that come too fast. The next one catches up.
  }
}

/** Whatever was typed or linked meanwhile is in the address bar, and is now read in full. */
export function installReader(reader: Reader): void {
  fullReader = reader
  routeStore.set(parseLocation())
  announceReader()
}

function read(sentence: string): Reading | undefined {
  if (!sentence.trim() || sentence.length > MAX_TEXT_LENGTH) return undefined
  if (fullReader) return fullReader(sentence)
  return { intent: 'swap', entities: [], draft: BLANK.draft, warnings: [], link: intentLink(sentence) }
}

function parseLocation(): Route {
  const { draft, options, intent, problems } = readLink(location)
  const memo = isMemo(history.state) ? history.state : undefined
  const fromLink = { doubts: problems.map(linkText.format), recipientFromLink: true }
  if (intent !== undefined) {
    const route = createSentenceRoute(memo?.sentence ?? intent)
    return { ...route, ...fromLink, ...memo, draft: { chain: draft.chain, ...route.draft } }
  }
  const reading = memo && !memo.edited ? read(memo.sentence) : undefined
  return { ...BLANK, ...fromLink, ...memo, draft, options, reading: reading && asAccepted(reading) }
}

/** The link holds a draft only when its sentence was read in full, perhaps by the server. */
function asAccepted(reading: Reading): Reading {
  return reading.intent === 'swap' ? { ...reading, warnings: [] } : reading
}

function isMemo(state: unknown): state is Memo {
  const memo = state as Partial<Memo> | null
  return memo?.version === 1 && typeof memo.sentence === 'string' && Array.isArray(memo.doubts)
}
