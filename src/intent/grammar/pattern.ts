import type { Role, Term } from '../words/term.ts'

interface Step {
  roles: Role[]
  words: string[]
  optional: boolean
  name?: string
}

export type Pattern = readonly Step[]
export type Captures = Partial<Record<string, Term>>

/**
 * A run of terms, written as steps with spaces between. A step is roles or `'words` joined by `|`, then `?` if it is
 * optional, then `:name` to capture it: `with? slippage of|at? percent:value`.
 */
export function pattern(source: string): Pattern {
  return source.split(/\s+/).map((step) => {
    const [choices = '', name] = step.split(':')
    const options = choices.replace('?', '').split('|')
    return {
      roles: options.filter((option) => option[0] !== "'") as Role[],
      words: options.filter((option) => option[0] === "'").map((word) => word.slice(1)),
      optional: choices.endsWith('?'),
      name,
    }
  })
}

/** The index after the match that starts at `at`, or -1. Optional steps are tried present first. */
export function matchAt(steps: Pattern, terms: Term[], at: number, captures: Captures, stepIndex = 0): number {
  const step = steps[stepIndex]
  if (!step) return at
  const term = terms[at]
  if (term && fits(step, term)) {
    const end = matchAt(steps, terms, at + 1, captures, stepIndex + 1)
    if (end >= 0) {
      if (step.name) captures[step.name] = term
      return end
    }
  }
  return step.optional ? matchAt(steps, terms, at, captures, stepIndex + 1) : -1
}

/** A quick test that spares most sentences most patterns. */
export function couldMatch(steps: Pattern, present: ReadonlySet<Role>): boolean {
  return steps.every((step) => step.optional || step.words.length > 0 || step.roles.some((role) => present.has(role)))
}

function fits(step: Step, term: Term): boolean {
  return step.roles.some((role) => term.roles.has(role)) || step.words.includes(term.text)
}
