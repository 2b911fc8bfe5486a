import { RoleSet, roleSet } from '../words/role-set.ts'
import type { Term } from '../words/term.ts'

interface Step {
  roles: RoleSet
  words: string[]
  wordBits: number
  optional: boolean
  name?: string
}

export interface Pattern {
  steps: Step[]
  /** The steps that must be there, the rarer ones first. */
  needs: Step[]
  /** Whatever may stand first. */
  opening: Step
}

export type Captures = Partial<Record<string, Term>>

/** Steps with these roles rule few sentences out. */
const COMMON = roleSet('token number verb weakVerb to for with on of in chain pause and own')
const isCommon = (step: Step) => Number(step.roles.meets(COMMON))

/** Each word that a pattern names has one of 30 bits. Words that share a bit only cost a search that finds nothing. */
const WORD_BITS = new Map<string, number>()

function bitOf(word: string): number {
  if (!WORD_BITS.has(word)) WORD_BITS.set(word, 1 << (WORD_BITS.size % 30))
  return WORD_BITS.get(word) ?? 0
}

/** The roles and pattern words that a sentence has or had. */
export class Contents {
  readonly roles = new RoleSet()
  private wordBits = 0

  note(term: Term): void {
    this.roles.addAll(term.roles)
    this.wordBits |= WORD_BITS.get(term.text) ?? 0
  }

  /** A quick test that spares most sentences most patterns. */
  couldMatch({ needs }: Pattern): boolean {
    for (let at = 0; at < needs.length; at++) {
      const step = needs[at] as Step
      if (!(step.wordBits & this.wordBits) && !step.roles.meets(this.roles)) return false
    }
    return true
  }
}

/**
 * A run of terms, written as steps with spaces between. A step is roles or `'words` joined by `|`, then `?` if it is
 * optional, then `:name` to capture it: `with? slippage of|at? percent:value`.
 */
export function pattern(source: string): Pattern {
  const choices = source.split(/\s+/)
  const steps = choices.map(stepOf)
  const needs = steps.filter((step) => !step.optional).sort((a, b) => isCommon(a) - isCommon(b))
  const firstSteps = choices.slice(0, steps.findIndex((step) => !step.optional) + 1)
  return { steps, needs, opening: stepOf(firstSteps.map((step) => step.replace(/\??(:\w+)?$/, '')).join('|')) }
}

function stepOf(source: string): Step {
  const [choices = '', name] = source.split(':')
  const options = choices.replace('?', '').split('|')
  const words = options.filter((option) => option[0] === "'").map((word) => word.slice(1))
  return {
    roles: roleSet(options.filter((option) => option[0] !== "'").join(' ')),
    words,
    wordBits: words.reduce((bits, word) => bits | bitOf(word), 0),
    optional: choices.endsWith('?'),
    name,
  }
}

/** The first match at or after `start`. `next` is the index after it. */
export function findMatch({ steps, opening }: Pattern, terms: Term[], start: number) {
  const captures: Captures = {}
  for (let from = start; from < terms.length; from++) {
    if (!fits(opening, terms[from] as Term)) continue
    const next = matchAt(steps, 0, terms, from, captures)
    if (next > from) return { from, next, captures }
  }
  return undefined
}

/** The index after the match that starts at `at`, or -1. Optional steps are tried present first. */
function matchAt(steps: Step[], stepIndex: number, terms: Term[], at: number, captures: Captures): number {
  const step = steps[stepIndex]
  if (!step) return at
  const term = terms[at]
  if (term && fits(step, term)) {
    const end = matchAt(steps, stepIndex + 1, terms, at + 1, captures)
    if (end >= 0) {
      if (step.name) captures[step.name] = term
      return end
    }
  }
  return step.optional ? matchAt(steps, stepIndex + 1, terms, at, captures) : -1
}

function fits(step: Step, term: Term): boolean {
  return term.roles.meets(step.roles) || (step.wordBits !== 0 && step.words.includes(term.text))
}
