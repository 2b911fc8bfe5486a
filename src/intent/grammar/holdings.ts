import { is, isAny, type Role, recast, type Term, withRole } from '../words/term.ts'
import { binds } from './binding.ts'

const STORY: Role[] = ['unknown', 'mood', 'person', 'recalled', 'gained']
const NO_STORY: Role[] = ['token', 'verb', 'price', 'cost', 'bound', 'about', 'worth', 'all', 'send', 'not']

const isPlace = (term: Term | undefined) => is(term, 'wallet') || /^(multisig|treasury|safe)$/.test(term?.text ?? '')

/** The words `on Base`, or none. */
export function networkIn(words: Term[]): Term[] {
  const at = words.findIndex((term, index) => is(term, 'on') && is(words[index + 1], 'chain'))
  return at < 0 ? [] : words.slice(at, at + 2)
}

/**
 * Cuts `those 66 SNX are a headache` down to `have 66 SNX`, for an order that goes on to sell `them`.
 * Undefined if anything else in the clause may be a term of the order.
 */
export function antecedentIn(words: Term[]): Term[] | undefined {
  const at = words.findIndex((term, index) => is(term, 'number') && is(words[index + 1], 'token'))
  const [size, token] = [words[at], words[at + 1]]
  if (!size || !token) return undefined
  const where = networkIn(words)
  const isStory = (term: Term, index: number) =>
    [size, token, ...where].includes(term) || !(binds(term, index, words) || isAny(term, NO_STORY))
  if (!words.every(isStory) || !words.some((term) => isAny(term, STORY))) return undefined
  return [withRole({ ...recast(size, size, 'weakVerb', 'have'), text: '' }, 'gained'), size, token, ...where]
}

export function tellsHolding(term: Term, at: number, words: Term[]): boolean {
  const isLabel = term.text === 'balance' && is(words[at + 1], 'number', 'copula', 'filler')
  return isLabel || /^(shows|says)$/.test(term.text) || is(term, 'gained') || term.roles.get('weakVerb') === 'have'
}

/**
 * Cuts `my brother sent me 2 ETH last week` down to `have 2 ETH`. Only who gave it, why and when are dropped.
 * Undefined if the clause tells of no holding.
 */
export function holdingIn(words: Term[], mayBeDrawnOn: boolean): Term[] | undefined {
  const verbAt = words.findIndex(tellsHolding)
  const tokenAt = words.findIndex((term, at) => at > verbAt && is(term, 'token'))
  const verb = words[verbAt]
  const isGiver = (term: Term) =>
    isAny(term, [
      'unknown',
      'person',
      'own',
      'filler',
      'article',
      'recalled',
      'reason',
      'wallet',
      'copula',
      'setback',
      'balance',
    ])
  if (!verb || tokenAt < 0 || !words.slice(0, verbAt).every(isGiver)) return undefined

  const rest = words.slice(tokenAt + 1).filter((term) => !is(term, 'recalled', 'mood'))
  // What was bought, and at what price, is history unless the order points back at it.
  if (
    is(verb, 'gained') &&
    (rest.some((term) => is(term, 'number', 'usd')) || (verb.text === 'bought' && !mayBeDrawnOn))
  )
    return undefined
  const whereAt = rest.findIndex((term) => is(term, 'on'))
  const [story, where] = whereAt < 0 ? [rest, []] : [rest.slice(0, whereAt), rest.slice(whereAt)]
  const isStory =
    (is(story[0], 'from', 'for', 'pronoun', 'subject') ||
      /^(as|at)$/.test(story[0]?.text ?? '') ||
      (is(story[0], 'in') && isPlace(story.at(-1)))) &&
    story
      .slice(1)
      .every(
        (term) => !is(term, 'token') && (isGiver(term) || isPlace(term) || is(term, 'of') || term.text === 'airdrop'),
      )
  // `a bonus of 500 USDC`.
  const named = words
    .slice(verbAt + 1, tokenAt + 1)
    .filter((term) => !is(term, 'in', 'article', 'filler', 'setback') || is(term, 'token'))
  const held =
    is(named[0], 'unknown', 'mood') && is(named[1], 'of') && is(named[2], 'number', 'usd') ? named.slice(2) : named
  const has = recast(verb, verb, 'weakVerb', 'have')
  return [is(verb, 'gained') ? withRole(has, 'gained') : has, ...held, ...(isStory ? where : rest)]
}
