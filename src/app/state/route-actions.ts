import { type Draft, type FormOptions, withoutAbsent } from '../../intent/draft.ts'
import type { RequestReading } from '../../intent/reading.ts'
import type { ChainSlug } from '../../market/networks.ts'
import {
  createSentenceRoute,
  currentRoute,
  type FieldName,
  getCommand,
  getWarnings,
  hasDoubts,
  navigate,
  type Route,
  type Typed,
} from './route.ts'

const TIMING_FIELDS = ['parts', 'intervalSeconds']

export interface FormEdit {
  draft?: Partial<Draft>
  options?: FormOptions
  attachments?: Route['attachments']
  /** For the basket, which has no use for the three above. */
  rows?: Pick<Route, 'orders' | 'basket'>
  /** Fields whose typed text no longer stands. */
  clears?: FieldName[]
  /** It only supplies what the sentence left open, so the sentence still stands. */
  isAnswer?: boolean
  /** The field that this edit was typed into. */
  typed?: Typed & { field: FieldName }
}

/** The form that a command leaves alone. On its way to being one, a half-typed sentence may have read as a trade. */
let formBeforeTyping: Route | undefined

/** Called as typing starts or resumes. A sentence that was only paused in is no form to come back to. */
export function noteFormBeforeTyping(): void {
  const route = currentRoute()
  const { sentence, edited, orders, draft } = route
  const isSettled = !sentence || edited || orders || getCommand(route) || (draft.sellToken && draft.buyToken)
  if (isSettled && !hasDoubts(route)) formBeforeTyping = route
}

/** A sentence replaces the whole trade, unless it is a command. */
export function showSentence(sentence: string, entry: 'push' | 'replace' = 'replace'): void {
  const before = currentRoute()
  // Changing other words of a link's sentence does not make its recipient the person's own choice. The text is
  // searched as well as the draft, because it may not have been read yet.
  const named = `${before.sentence} ${before.draft.recipient}`.toLowerCase().match(/0x\w{40}|\S+\.[a-z]{2,}/g) ?? []
  const recipientFromLink = before.recipientFromLink && named.some((name) => sentence.toLowerCase().includes(name))
  const route = { ...createSentenceRoute(sentence), recipientFromLink }
  const kept = getCommand(route) && formBeforeTyping
  navigate(kept ? { ...kept, sentence, reading: route.reading, edited: false } : route, entry)
}

/** Another reading of the sentence on screen. What came with the sentence's link stays. */
export function showReading(reading: RequestReading): void {
  const route = currentRoute()
  const { draft, orders, basket } = createSentenceRoute(route.sentence, reading)
  navigate(
    { ...route, reading, orders, basket, options: {}, draft: withoutAbsent({ chain: route.draft.chain, ...draft }) },
    'replace',
  )
}

/** Replaces the whole trade with one that no sentence states. */
export function showDraft(draft: Draft, options: FormOptions = {}, attachments?: Route['attachments']): void {
  navigate({ ...createSentenceRoute(''), draft, options, attachments }, 'push')
}

/** Typing replaces the history entry, and any other edit adds one. */
export function editForm(edit: FormEdit, entry: 'push' | 'replace' = edit.typed ? 'replace' : 'push'): void {
  const route = currentRoute()
  const { draft: stated = {} } = edit
  // A price takes the place of the offset that it came from, and an amount that of "all but".
  const isRepriced = 'limitPrice' in stated || 'priceOffsetBps' in stated
  const outdated = { ...(isRepriced && { priceOffsetBps: undefined }), ...('amount' in stated && { keep: undefined }) }
  const draft = withoutAbsent({ ...route.draft, ...outdated, ...stated })
  const options = withoutAbsent({ ...route.options, ...(isRepriced && { offsetFrom: undefined }), ...edit.options })
  // A limit order's second amount is not in the draft, so any other edit may have moved it.
  const changed = { ...edit.draft, ...edit.options, secondAmount: true }
  // Typing one of a schedule's two figures restates the other, which does not settle what is wrong with it.
  const isUnsettled = (field: string, { error }: Typed) => error && edit.typed && TIMING_FIELDS.includes(field)
  const typed = Object.fromEntries(
    Object.entries(route.typed)
      .filter(([field]) => !edit.clears?.includes(field as FieldName))
      .filter(([field, entry]) => !(field in changed) || isUnsettled(field, entry)),
  )
  const isCommand = !!getCommand(route)
  const reading = isCommand || (edit.isAnswer && !hasDoubts(route)) ? route.reading : undefined
  const next: Route = {
    ...route,
    ...edit.rows,
    draft,
    options,
    attachments: { ...route.attachments, ...edit.attachments },
    typed: edit.typed ? { ...typed, [edit.typed.field]: edit.typed } : typed,
    edited: !reading || (isCommand && route.edited),
    // A copy, so that a reading still on its way from the server is dropped.
    reading: reading && { ...reading },
    // Mending one part of a misread sentence says nothing about its other parts.
    doubts: [...route.doubts, ...(isCommand ? [] : getWarnings(route).map(({ message }) => message))],
    recipientFromLink: route.recipientFromLink && !('recipient' in changed),
  }
  navigate(next, entry)
}

export function acceptFormAsShown(): void {
  navigate({ ...currentRoute(), edited: true, reading: undefined, doubts: [] }, 'push')
}

/** Writes the default network into the link, so that a reload or a wallet's switch cannot move the trade. */
export function pinChain(chain: ChainSlug): void {
  const route = currentRoute()
  if (!route.draft.chain) navigate({ ...route, draft: { ...route.draft, chain } }, 'replace')
}

/** After a reload, "cancel my last order" would mean the next one. Its answer stays on screen, and leaves the link. */
export function spendCommand(): void {
  navigate({ ...currentRoute(), edited: true }, 'replace')
}
