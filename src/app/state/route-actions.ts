import { type Draft, type FormOptions, withoutAbsent } from '../../intent/draft.ts'
import { intentLink, writeLink } from '../../intent/link.ts'
import type { Reading } from '../../intent/reading.ts'
import type { ChainSlug } from '../../market/networks.ts'
import {
  createSentenceRoute,
  currentRoute,
  type FieldName,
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
  /** It only supplies what the sentence left open, so the sentence still stands. */
  isAnswer?: boolean
  /** The field that this edit was typed into. */
  typed?: Typed & { field: FieldName }
}

/** A sentence replaces the whole trade. */
export function showSentence(sentence: string, entry: 'push' | 'replace' = 'replace'): void {
  const before = currentRoute()
  // Changing other words of a link's sentence does not make its recipient the person's own choice. The text is
  // searched as well as the draft, because it may not have been read yet.
  const named = `${before.sentence} ${before.draft.recipient}`.toLowerCase().match(/0x\w{40}|\S+\.[a-z]{2,}/g) ?? []
  const recipientFromLink = before.recipientFromLink && named.some((name) => sentence.toLowerCase().includes(name))
  showRead({ ...createSentenceRoute(sentence), recipientFromLink }, entry)
}

/** Another reading of the sentence on screen. What came with the sentence's link stays. */
export function showReading(reading: Reading): void {
  const route = currentRoute()
  const { draft } = createSentenceRoute(route.sentence, reading)
  showRead({ ...route, reading, draft: withoutAbsent({ chain: route.draft.chain, ...draft }) }, 'replace')
}

function showRead(route: Route, entry: 'push' | 'replace'): void {
  const isWhole = route.reading?.intent === 'swap' && route.reading.warnings.length === 0
  navigate(route, isWhole || !route.reading ? writeLink(route.draft) : intentLink(route.sentence), entry)
}

/** Replaces the whole trade with one that no sentence states. */
export function showDraft(draft: Draft, options: FormOptions = {}, attachments?: Route['attachments']): void {
  navigate({ ...createSentenceRoute(''), draft, options, attachments }, writeLink(draft, options), 'push')
}

/** Typing replaces the history entry, and any other edit adds one. */
export function editForm(edit: FormEdit, entry: 'push' | 'replace' = edit.typed ? 'replace' : 'push'): void {
  const route = currentRoute()
  const draft = withoutAbsent({ ...route.draft, ...edit.draft })
  const options = withoutAbsent({ ...route.options, ...edit.options })
  // A limit order's second amount is not in the draft, so any other edit may have moved it.
  const changed = { ...edit.draft, ...edit.options, secondAmount: true }
  // Typing one of a schedule's two figures restates the other, which does not settle what is wrong with it.
  const isUnsettled = (field: string, { error }: Typed) => error && edit.typed && TIMING_FIELDS.includes(field)
  const typed = Object.fromEntries(
    Object.entries(route.typed).filter(([field, entry]) => !(field in changed) || isUnsettled(field, entry)),
  )
  const reading = edit.isAnswer && !hasDoubts(route) ? route.reading : undefined
  const next: Route = {
    ...route,
    draft,
    options,
    attachments: { ...route.attachments, ...edit.attachments },
    typed: edit.typed ? { ...typed, [edit.typed.field]: edit.typed } : typed,
    edited: !reading,
    // A copy, so that a reading still on its way from the server is dropped.
    reading: reading && { ...reading },
    // Mending one part of a misread sentence says nothing about its other parts.
    doubts: [...route.doubts, ...getWarnings(route).map(({ message }) => message)],
    recipientFromLink: route.recipientFromLink && !('recipient' in changed),
  }
  navigate(next, writeLink(draft, options), entry)
}

export function acceptFormAsShown(): void {
  const route = currentRoute()
  navigate({ ...route, edited: true, reading: undefined, doubts: [] }, writeLink(route.draft, route.options), 'push')
}

/** Writes the default network into the link, so that a reload or a wallet's switch cannot move the trade. */
export function pinChain(chain: ChainSlug): void {
  const route = currentRoute()
  if (route.draft.chain) return
  const draft = { ...route.draft, chain }
  navigate({ ...route, draft }, writeLink(draft, route.options), 'replace')
}
