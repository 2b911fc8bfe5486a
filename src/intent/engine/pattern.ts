import type { Action } from '../frame.ts'
import type { Role } from './role.ts'
import { getAction, type Term } from './term.ts'

// The one notation in which rewrites and rules describe terms: slots, with spaces between.
//
//   to|for       a term with either role          'up_to    that phrase          .sell   a verb with that action
//   $            the edge of the sentence         ^         the edge of a clause
//   token?       optional                         !token    no such term next    token:name   captured
//   ~            any terms within the clause      _         any terms at all
//   a { b } c    b, where a and c surround it     a * c     the same, around a rewrite's own phrase

type Choice = Role | `'${string}` | `.${Action}` | '$' | '^'
type Checked<Source> = Source extends `${infer First}|${infer Rest}`
  ? `${First & Choice}|${Checked<Rest>}`
  : Source & Choice

/** The choices of one slot, in which the compiler finds a misspelt role. */
export type Choices<Source extends string> = Source & Checked<Source>

export type Captures = Partial<Record<string, Term>>

interface Slot {
  roles: Role[]
  words: string[]
  actions: (string | undefined)[]
  edge?: string
  gap?: string
  isOptional: boolean
  isRuledOut: boolean
  name?: string
}

export interface Pattern {
  /** Runs outwards from the phrase, as `after` does. */
  before: Slot[]
  phrase: Slot[]
  after: Slot[]
}

interface Walk {
  slots: Slot[]
  terms: Term[]
  way: 1 | -1
  captures: Captures
  skips?: Skips
}

/** Whether a slot looks past the term at this index. */
export type Skips = (slot: Slot, terms: Term[], at: number) => boolean

/** How many terms a gap or a run of skipped terms may cover. It keeps the work for one phrase bounded. */
const REACH = 12

/** The sources are the code's own strings, so the cache cannot grow with what is read. */
function cached<Parsed>(parse: (source: string) => Parsed) {
  const cache = new Map<string, Parsed>()
  return (source: string) => cache.get(source) ?? (cache.set(source, parse(source)).get(source) as Parsed)
}

const parseSlot = cached((source): Slot => {
  const [, not, list = '', optional, name] = /^(!?)(.+?)(?:(?<!')(\?))?(?:(?<!'):(\w+))?$/.exec(source) ?? []
  const choices = list.split('|')
  const marked = (mark: string) => choices.filter((one) => one[0] === mark).map((one) => one.slice(1))
  return {
    roles: choices.filter((one) => /^[a-z]/.test(one)) as Role[],
    words: marked("'").map((word) => word.replaceAll('_', ' ')),
    actions: marked('.'),
    edge: choices.find((one) => one === '^' || one === '$'),
    gap: choices.find((one) => one === '~' || one === '_'),
    isOptional: !!optional,
    isRuledOut: !!not,
    name,
  }
})

export const parsePattern = cached((source): Pattern => {
  const [, before = '', phrase = source, after = ''] = /^(.*)\{(.*)\}(.*)$/.exec(source.replace('*', '{}')) ?? []
  const parseSlots = (run: string) => run.match(/\S+/g)?.map(parseSlot) ?? []
  return { before: parseSlots(before).reverse(), phrase: parseSlots(phrase), after: parseSlots(after) }
})

/** Whether the term is one of the choices: `fits(term, "to|for|'against")`. No term is the edge of the sentence. */
export function fits<Source extends string>(term: Term | undefined, choices: Choices<Source>): boolean {
  return fills(term, parseSlot(choices))
}

export function contains<Source extends string>(terms: Term[], choices: Choices<Source>): boolean {
  const slot = parseSlot(choices)
  return terms.some((term) => fills(term, slot))
}

function fills(term: Term | undefined, { roles, words, actions, edge }: Slot): boolean {
  if (!term) return !!edge
  for (const role of roles) if (term.roles.has(role)) return true
  return (
    words.includes(term.text) ||
    (actions.length > 0 && actions.includes(getAction(term))) ||
    (edge === '^' && endsClause(term))
  )
}

export const endsClause = (term: Term): boolean => fits(term, "pause|and|interjection|':")

/** The first match of the pattern's phrase at or after `start`. `next` is the index after it. */
export function findPhrase({ phrase }: Pattern, terms: Term[], start: number) {
  const walk: Walk = { slots: phrase, terms, way: 1, captures: {} }
  for (let from = start; from < terms.length; from++) {
    const next = follow(walk, 0, from)
    if (next !== undefined && next > from) return { from, next, captures: walk.captures }
  }
  return undefined
}

/** A phrase: the terms from `from` up to `next`. */
export interface Run {
  from: number
  next: number
  captures?: Captures
  skips?: Skips
}

/** Whether the terms around a phrase are those that the pattern asks for. */
export function hasContext({ before, after }: Pattern, terms: Term[], { from, next, captures = {}, skips }: Run) {
  return (
    follow({ slots: after, terms, way: 1, captures, skips }, 0, next) !== undefined &&
    follow({ slots: before, terms, way: -1, captures, skips }, 0, from - 1) !== undefined
  )
}

/** The index past the terms that fill the slots from `index` on. Optional slots are tried filled first, gaps short first. */
function follow(walk: Walk, index: number, from: number): number | undefined {
  const { slots, terms, way, captures, skips } = walk
  const slot = slots[index]
  if (!slot) return from
  for (let at = from; Math.abs(at - from) <= REACH; at += way) {
    const term = at < 0 ? undefined : terms[at]
    if (slot.gap || fills(term, slot)) {
      if (slot.isRuledOut) return undefined
      const end = follow(walk, index + 1, slot.gap ? at : at + way)
      if (end !== undefined && slot.name) captures[slot.name] = term
      if (end !== undefined) return end
    }
    const goesOn = term && (slot.gap ? slot.gap === '_' || !endsClause(term) : skips?.(slot, terms, at))
    if (!goesOn) break
  }
  return slot.isOptional || slot.isRuledOut ? follow(walk, index + 1, from) : undefined
}
