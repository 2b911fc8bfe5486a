import { contains, fits } from '../../../engine/pattern.ts'
import { recast, type Term, withRole } from '../../../engine/term.ts'
import { binds, findNetwork, tellsHolding } from './clauses.ts'

const STORY = 'unknown|mood|person|recalled|gained'
const NO_STORY = 'token|verb|price|cost|bound|about|worth|all|send|not'

const isPlace = (term: Term | undefined) => fits(term, 'wallet') || fits(term, "'multisig|'treasury|'safe")

/**
 * Cuts `those 66 SNX are a headache` down to `have 66 SNX`, for an order that goes on to sell `them`.
 * Undefined if anything else in the clause may be a term of the order.
 */
export function findAntecedent(words: Term[]): Term[] | undefined {
  const at = words.findIndex((term, index) => fits(term, 'number') && fits(words[index + 1], 'token'))
  const [size, token] = [words[at], words[at + 1]]
  if (!size || !token) return undefined
  const where = findNetwork(words)
  const isStory = (term: Term, index: number) =>
    [size, token, ...where].includes(term) || !(binds(term, index, words) || fits(term, NO_STORY))
  if (!words.every(isStory) || !contains(words, STORY)) return undefined
  return [withRole({ ...recast(size, 'weakVerb', 'have'), text: '' }, 'gained'), size, token, ...where]
}

/**
 * Cuts `my brother sent me 2 ETH last week` down to `have 2 ETH`. Only who gave it, why and when are dropped.
 * Undefined if the clause tells of no holding.
 */
export function findHolding(words: Term[], mayBeDrawnOn: boolean): Term[] | undefined {
  const verbAt = words.findIndex(tellsHolding)
  const tokenAt = words.findIndex((term, at) => at > verbAt && fits(term, 'token'))
  const verb = words[verbAt]
  const isGiver = (term: Term) =>
    fits(term, 'unknown|person|own|filler|article|recalled|reason|wallet|copula|setback|balance')
  if (!verb || tokenAt < 0 || !words.slice(0, verbAt).every(isGiver)) return undefined

  const rest = words.slice(tokenAt + 1).filter((term) => !fits(term, 'recalled|mood'))
  // What was bought, and at what price, is history unless the order points back at it.
  if (fits(verb, 'gained') && (contains(rest, 'number|usd') || (verb.text === 'bought' && !mayBeDrawnOn)))
    return undefined
  const whereAt = rest.findIndex((term) => fits(term, 'on'))
  const [story, where] = whereAt < 0 ? [rest, []] : [rest.slice(0, whereAt), rest.slice(whereAt)]
  const isStory =
    (fits(story[0], 'from|for|pronoun|subject') ||
      fits(story[0], "'as|'at") ||
      (fits(story[0], 'in') && isPlace(story.at(-1)))) &&
    story
      .slice(1)
      .every(
        (term) =>
          !fits(term, 'token') && (isGiver(term) || isPlace(term) || fits(term, 'of') || term.text === 'airdrop'),
      )
  // `a bonus of 500 USDC`.
  const named = words
    .slice(verbAt + 1, tokenAt + 1)
    .filter((term) => !fits(term, 'in|article|filler|setback') || fits(term, 'token'))
  const held =
    fits(named[0], 'unknown|mood') && fits(named[1], 'of') && fits(named[2], 'number|usd') ? named.slice(2) : named
  const has = recast(verb, 'weakVerb', 'have')
  return [fits(verb, 'gained') ? withRole(has, 'gained') : has, ...held, ...(isStory ? where : rest)]
}
