import { isAny, type Role, type Term } from '../words/term.ts'

interface Step {
  roles: Role[]
  words: string[]
  optional: boolean
  name?: string
}

export interface Pattern {
  steps: Step[]
  /** For each step that must be there, the keys of its roles and words. */
  needs: number[][]
}

export type Captures = Partial<Record<string, Term>>

/** Steps with these roles rule few sentences out, so they are tested last. */
const COMMON = new Set('token number verb weakVerb to for with on of in chain pause and own'.split(' '))
const isCommon = (step: Step) => Number(step.roles.some((role) => COMMON.has(role)))

/** Each role and word that a rule names has a small number, so that a sentence can note what it holds in a few bits. */
const KEYS = { roles: new Map<string, number>(), words: new Map<string, number>() }
let keyCount = 0

function keyIn(keys: Map<string, number>, name: string): number {
  const key = keys.get(name)
  if (key !== undefined) return key
  keys.set(name, ++keyCount)
  return keyCount
}

export const keyOf = (role: Role) => keyIn(KEYS.roles, role)
/** Zero for a word that no pattern names. */
export const wordKeyOf = (word: string) => KEYS.words.get(word) ?? 0

/** A set of keys, sixteen to a number. */
export class KeySet {
  private readonly bits = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]

  add(key: number): void {
    const at = key >> 4
    this.bits[at] = (this.bits[at] ?? 0) | (1 << (key & 15))
  }

  has(key: number): boolean {
    return ((this.bits[key >> 4] ?? 0) & (1 << (key & 15))) !== 0
  }
}

/**
 * A run of terms, written as steps with spaces between. A step is roles or `'words` joined by `|`, then `?` if it is
 * optional, then `:name` to capture it: `with? slippage of|at? percent:value`.
 */
export function pattern(source: string): Pattern {
  const steps = source.split(/\s+/).map((step) => {
    const [choices = '', name] = step.split(':')
    const options = choices.replace('?', '').split('|')
    return {
      roles: options.filter((option) => option[0] !== "'") as Role[],
      words: options.filter((option) => option[0] === "'").map((word) => word.slice(1)),
      optional: choices.endsWith('?'),
      name,
    }
  })
  const needs = steps
    .filter((step) => !step.optional)
    .sort((a, b) => isCommon(a) - isCommon(b))
    .map(({ roles, words }) => [...roles.map(keyOf), ...words.map((word) => keyIn(KEYS.words, word))])
  return { steps, needs }
}

/** A quick test that spares most sentences most patterns. */
export function couldMatch({ needs }: Pattern, present: KeySet): boolean {
  for (let step = 0; step < needs.length; step++) {
    const keys = needs[step] as number[]
    let at = 0
    while (at < keys.length && !present.has(keys[at] as number)) at++
    if (at === keys.length) return false
  }
  return true
}

/** The first match at or after `start`. `next` is the index after it. */
export function findMatch({ steps }: Pattern, terms: Term[], start: number) {
  const captures: Captures = {}
  for (let from = start; from < terms.length; from++) {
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
  return isAny(term, step.roles) || (step.words.length > 0 && step.words.includes(term.text))
}
