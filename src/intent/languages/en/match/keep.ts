import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getDecimal, getSymbol, type Term } from '../../../engine/term.ts'
import type { Kept } from '../../../frame.ts'
import { describeAsset } from './describe.ts'

const LEAVES =
  "'keep|'keeping|'leave|'leaving|'retain|'reserve|'save|'hold_back|'hold_on_to|'hold_onto|'hang_on_to|'set_aside"
const EXCEPTS = "'but|'except|'excluding|'minus|'apart_from|'other_than|'besides"

/** Takes `but keep 0.1 ETH` and the `but 0.1` of `all but 0.1 ETH`. */
export function matchKeep(sentence: Sentence): Kept | undefined {
  if (!sentence.has(`${LEAVES}|${EXCEPTS}|'down`) || !sentence.has('all|own')) return undefined
  let kept: Kept | undefined
  let named: Term | undefined
  const state = ({ count, token }: Partial<Record<string, Term>>) => {
    if (!count || kept) return false
    const isNamedOnlyHere =
      !!token && !sentence.filter('token').some((term) => term !== token && getSymbol(term) === getSymbol(token))
    // `everything but 0.1 ETH` may be every token.
    if (isNamedOnlyHere && sentence.has("'everything")) return false
    named = isNamedOnlyHere ? token : undefined
    const { start, end, flaw } = count
    kept = { start, end, unit: 'token', value: getDecimal(count), flaw, asset: token && describeAsset(sentence, token) }
    return true
  }
  const amount = "'at_least|about|'only? number:count of? own? token?:token"
  sentence.take(`{ pause|and? ${LEAVES} ${amount} 'aside|'behind|'untouched|'alone? } ^|on|for|to|at|when`, state)
  sentence.take(`all _ { pause? ${EXCEPTS} for? ${amount} } ^|on|for|to|at|when`, state)
  sentence.take(
    `.sell own? token { 'down to ${amount} } ^|on|for|to|at|when`,
    (captures) => !!captures.token && state(captures),
  )

  // The token that stays is the one that is sold.
  const whole = sentence.terms.findIndex((term) => fits(term, 'all'))
  if (named && whole >= 0 && !fits(sentence.terms[whole + 1], 'token|own|of'))
    sentence.terms.splice(whole + 1, 0, named)
  return kept
}

/** An exception that `split` could not place must not become the token that is sold. */
export function setExceptionsAside(sentence: Sentence): void {
  if (!sentence.has('all')) return
  sentence.take(`'everything _ { ${LEAVES} number? token }`, (_, phrase) =>
    sentence.warn('unread_words.unread', phrase),
  )
  sentence.take(
    "all ~ { 'except|'excluding|'apart_from|'other_than|'besides|'but for? own? token and? number? token? }",
    (_, phrase) => sentence.warn('unread_words.unread', phrase),
  )
}
