import type { Span, WarningCode } from '../reading.ts'
import { fits, hasContext, type Pattern, type Run, type Skips } from './pattern.ts'
import { listPhrases, PhraseTree } from './phrase-tree.ts'
import type { Term } from './term.ts'

/** What to make of some phrases where the pattern, in which `*` is the phrase, fits around them. */
export interface RewriteRule {
  phrases: string
  context: Pattern
  /** Plainer terms to put in their place. */
  meaning?: Term[]
  /** Where those go, given where the phrase stood. */
  move?: (terms: Term[], at: number) => number
  /** A warning, for a phrase that stays. */
  doubt?: WarningCode
}

/** Puts a sentence in plainer words, so that the grammar needs no rule for each way to say it. */
export class Rewriter {
  private readonly tree = new PhraseTree<RewriteRule[]>()

  /** The longest phrase wins, then the earlier rule. */
  constructor(
    readonly rules: RewriteRule[],
    private readonly skips: Skips,
  ) {
    for (const rule of rules) {
      for (const branch of listPhrases(rule.phrases).map((phrase) => this.tree.grow(phrase)))
        branch.value = [...(branch.value ?? []), rule]
    }
  }

  rewrite(said: Term[]): { terms: Term[]; applied: { rule: RewriteRule; span: Span }[] } {
    const terms = [...said]
    const applied = []
    for (let at = 0; at < terms.length; ) {
      const { rule, next = at + 1 } = this.findRule(this.tree, terms, { from: at, next: at }) ?? {}
      const span = { start: (terms[at] as Term).start, end: (terms[next - 1] as Term).end }
      if (rule) applied.push({ rule, span })
      if (!rule?.meaning) {
        at = next
        continue
      }
      terms.splice(at, next - at)
      const place = rule.move?.(terms, at) ?? at
      // Rules compare a verb's place with its object's. An amount keeps its own words, which the box marks.
      const { start, end } = place < at && !fits(rule.meaning[0], 'all') ? (terms[place] as Term) : span
      terms.splice(place, 0, ...rule.meaning.map((term) => ({ ...term, start, end })))
      at += rule.meaning.length
    }
    return { terms, applied }
  }

  /** The rule for the longest phrase that goes on from `tree`, which holds the terms before `next`. */
  private findRule(tree: PhraseTree<RewriteRule[]>, terms: Term[], { from, next }: Run): Match | undefined {
    const term = terms[next]
    // Known words have already lost their apostrophe.
    const branch = term && tree.find(fits(term, 'unknown') ? term.text.replace("'", '') : term.text)
    if (!branch) return undefined
    const run = { from, next: next + 1, skips: this.skips }
    const longer = this.findRule(branch, terms, run)
    const rule = longer ? undefined : branch.value?.find(({ context }) => hasContext(context, terms, run))
    return rule ? { rule, next: run.next } : longer
  }
}

interface Match {
  rule: RewriteRule
  next: number
}
