import { Role } from '../words/role.ts'
import { type RoleSet, roleSet } from '../words/role-set.ts'
import { actionOf, is, isMute, type Term } from '../words/term.ts'

interface Step {
  source: string
  roles: RoleSet
  words: string[]
  actions: string[]
  allowsEdge: boolean
  isOptional: boolean
  isRuledOut: boolean
}

/** Both lists run outwards from the phrase. */
export interface Context {
  before: Step[]
  after: Step[]
}

/** How many terms a gap or a run of filler may cover. It keeps the work for one phrase bounded. */
const REACH = 12
const PLACES = roleSet('on chain network')

/**
 * What must stand around a phrase, which is written `*`. Filler and networks are passed over unless a step names them.
 *
 * - A step is choices joined by `|`: a role, a `'word` (with `_` for a space), a verb's `.action`, or `^` for the edge
 *   of a clause. `size` is any amount, and `goods` whatever may open `half of my ETH`.
 * - `?` after a step makes it optional. `!` before it says that no such term comes next.
 * - `np` is a token with its amount. `~` is any terms within the clause, and `_` any terms at all.
 */
export function context(source: string): Context {
  const steps = source
    .replace(/\bnp\b/g, 'about? size? of? own? size? worth|of? token|pronoun|address balance?')
    .replace(/\bgoods\b/g, 'size|own|token|pronoun|address|about')
    .replace(/\bsize\b/g, 'number|usd|percent|all')
    .split(/\s+/)
  const at = steps.indexOf('*')
  return { before: steps.slice(0, at).reverse().map(stepOf), after: steps.slice(at + 1).map(stepOf) }
}

function stepOf(source: string): Step {
  const choices = source.replace(/^!|(?<!')\?$/g, '').split('|')
  const marked = (mark: string) => choices.filter((one) => one[0] === mark).map((one) => one.slice(1))
  return {
    source,
    roles: roleSet(choices.filter((one) => /^[a-z]/.test(one)).join(' ')),
    words: marked("'").map((word) => word.replaceAll('_', ' ')),
    actions: marked('.'),
    allowsEdge: choices.includes('^'),
    isOptional: /[^']\?$/.test(source),
    isRuledOut: source[0] === '!',
  }
}

/** Whether the context holds around the terms from `first` to `last`. */
export function holds({ before, after }: Context, terms: Term[], first: number, last: number): boolean {
  return follows(after, 0, terms, last + 1, 1) && follows(before, 0, terms, first - 1, -1)
}

function follows(steps: Step[], index: number, terms: Term[], from: number, way: 1 | -1): boolean {
  const step = steps[index]
  if (!step) return true
  const isGap = step.source === '_' || step.source === '~'
  for (let at = from; Math.abs(at - from) <= REACH; at += way) {
    const term = at < 0 ? undefined : terms[at]
    if (isGap || fits(step, term)) {
      if (step.isRuledOut) return false
      if (follows(steps, index + 1, terms, isGap ? at : at + way, way)) return true
    }
    if (!term) break
    const isPassed = isGap
      ? step.source === '_' || !isEdge(term)
      : isMute(term) || (!step.roles.meets(PLACES) && isPlace(terms, at))
    if (!isPassed) break
  }
  return (step.isOptional || step.isRuledOut) && follows(steps, index + 1, terms, from, way)
}

/** Any word of `on the Base network`. */
export function isPlace(terms: Term[], at: number): boolean {
  const isName = (term: Term | undefined) => is(term, Role.chain) && !is(term, Role.token)
  const term = terms[at]
  if (is(term, Role.on)) return isName(terms[at + 1]) || (terms[at + 1]?.text === 'the' && isName(terms[at + 2]))
  return isName(term) || (is(term, Role.network) && isName(terms[at - 1]))
}

const isEdge = (term: Term) => is(term, Role.pause, Role.and, Role.interjection) || term.text === ':'

function fits({ roles, words, actions, allowsEdge }: Step, term: Term | undefined): boolean {
  if (!term) return allowsEdge
  return (
    term.roles.meets(roles) ||
    words.includes(term.text) ||
    (allowsEdge && isEdge(term)) ||
    (actions.length > 0 && actions.includes(actionOf(term) ?? ''))
  )
}
