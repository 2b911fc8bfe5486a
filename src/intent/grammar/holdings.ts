import { Role } from '../words/role.ts'
import { is, isAny, recast, type Term, withRole } from '../words/term.ts'
import { binds } from './binding.ts'

const STORY: Role[] = [Role.unknown, Role.mood, Role.person, Role.recalled, Role.gained]
const NO_STORY: Role[] = [
  Role.token,
  Role.verb,
  Role.price,
  Role.cost,
  Role.bound,
  Role.about,
  Role.worth,
  Role.all,
  Role.send,
  Role.not,
]

const isPlace = (term: Term | undefined) => is(term, Role.wallet) || /^(multisig|treasury|safe)$/.test(term?.text ?? '')

/** The words `on Base`, or none. */
export function networkIn(words: Term[]): Term[] {
  const at = words.findIndex((term, index) => is(term, Role.on) && is(words[index + 1], Role.chain))
  return at < 0 ? [] : words.slice(at, at + 2)
}

/**
 * Cuts `those 66 SNX are a headache` down to `have 66 SNX`, for an order that goes on to sell `them`.
 * Undefined if anything else in the clause may be a term of the order.
 */
export function antecedentIn(words: Term[]): Term[] | undefined {
  const at = words.findIndex((term, index) => is(term, Role.number) && is(words[index + 1], Role.token))
  const [size, token] = [words[at], words[at + 1]]
  if (!size || !token) return undefined
  const where = networkIn(words)
  const isStory = (term: Term, index: number) =>
    [size, token, ...where].includes(term) || !(binds(term, index, words) || isAny(term, NO_STORY))
  if (!words.every(isStory) || !words.some((term) => isAny(term, STORY))) return undefined
  return [withRole({ ...recast(size, size, Role.weakVerb, 'have'), text: '' }, Role.gained), size, token, ...where]
}

export function tellsHolding(term: Term, at: number, words: Term[]): boolean {
  const isLabel = term.text === 'balance' && is(words[at + 1], Role.number, Role.copula, Role.filler)
  return (
    isLabel || /^(shows|says)$/.test(term.text) || is(term, Role.gained) || term.roles.get(Role.weakVerb) === 'have'
  )
}

/**
 * Cuts `my brother sent me 2 ETH last week` down to `have 2 ETH`. Only who gave it, why and when are dropped.
 * Undefined if the clause tells of no holding.
 */
export function holdingIn(words: Term[], mayBeDrawnOn: boolean): Term[] | undefined {
  const verbAt = words.findIndex(tellsHolding)
  const tokenAt = words.findIndex((term, at) => at > verbAt && is(term, Role.token))
  const verb = words[verbAt]
  const isGiver = (term: Term) =>
    isAny(term, [
      Role.unknown,
      Role.person,
      Role.own,
      Role.filler,
      Role.article,
      Role.recalled,
      Role.reason,
      Role.wallet,
      Role.copula,
      Role.setback,
      Role.balance,
    ])
  if (!verb || tokenAt < 0 || !words.slice(0, verbAt).every(isGiver)) return undefined

  const rest = words.slice(tokenAt + 1).filter((term) => !is(term, Role.recalled, Role.mood))
  // What was bought, and at what price, is history unless the order points back at it.
  if (
    is(verb, Role.gained) &&
    (rest.some((term) => is(term, Role.number, Role.usd)) || (verb.text === 'bought' && !mayBeDrawnOn))
  )
    return undefined
  const whereAt = rest.findIndex((term) => is(term, Role.on))
  const [story, where] = whereAt < 0 ? [rest, []] : [rest.slice(0, whereAt), rest.slice(whereAt)]
  const isStory =
    (is(story[0], Role.from, Role.for, Role.pronoun, Role.subject) ||
      /^(as|at)$/.test(story[0]?.text ?? '') ||
      (is(story[0], Role.in) && isPlace(story.at(-1)))) &&
    story
      .slice(1)
      .every(
        (term) =>
          !is(term, Role.token) && (isGiver(term) || isPlace(term) || is(term, Role.of) || term.text === 'airdrop'),
      )
  // `a bonus of 500 USDC`.
  const named = words
    .slice(verbAt + 1, tokenAt + 1)
    .filter((term) => !is(term, Role.in, Role.article, Role.filler, Role.setback) || is(term, Role.token))
  const held =
    is(named[0], Role.unknown, Role.mood) && is(named[1], Role.of) && is(named[2], Role.number, Role.usd)
      ? named.slice(2)
      : named
  const has = recast(verb, verb, Role.weakVerb, 'have')
  return [is(verb, Role.gained) ? withRole(has, Role.gained) : has, ...held, ...(isStory ? where : rest)]
}
