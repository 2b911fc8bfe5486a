import { isNetworkFirst } from './places.ts'
import { Role } from './role.ts'
import { roleSet } from './role-set.ts'
import { is, isAmong, recast, symbolOf, type Term, withoutRole } from './term.ts'

const SIZE_ROLES = 'number digit scale dollar percentSign fraction all'
export const SIZES = roleSet(SIZE_ROLES)
const LEADS_TO_TOKEN = roleSet(`verb weakVerb to for with from of worth own howMuch per gained ${SIZE_ROLES}`)
const MAY_LEAD_TO_TOKEN = roleSet('in on at when slash token and pause limit reason')
const TAKES_NO_VERB = roleSet('of worth own on with for from')
const STANDS_BEFORE_NAME = roleSet('to in at token')
const OPENS_OBJECT = roleSet(`token own pronoun to ${SIZE_ROLES}`)
const HAS_PART_IN_GRAMMAR = roleSet('filler verb weakVerb digit about caveat mood')
const OPENS_PHRASE = roleSet(`token own of verb quote price parts unit article every ${SIZE_ROLES}`)
const PASSED_OVER =
  /^(the|some|more|me|enough|exactly|old|(erc ?20 )?token|erc 20|coin|enter|(as|however) (much|many)|[:="'`*])$/
const TALKS_OF = /^(that|every|about|should|overweight|like|love|hate|whatever)$|ing$| (on|of|in|with)$/

/** Decides whether `ape`, `one`, `safe` and their like are tokens or English, by their neighbours. */
export function settleWordlikeSymbols(terms: Term[]): Term[] {
  if (!terms.some((term) => is(term, Role.wordlike))) return terms
  const symbols = new Set(
    terms.filter((term) => is(term, Role.token) && !is(term, Role.wordlike) && !isNetworkFirst(term)).map(symbolOf),
  )
  let before: Term | undefined
  return terms.map((term, at) => {
    if (!is(term, Role.wordlike)) {
      const isPassed = PASSED_OVER.test(term.text) || (term.text === 'is' && is(before, Role.weakVerb, Role.verb))
      if (!isPassed || !is(term, Role.filler, Role.setback)) before = term
      return term
    }
    const after = terms[at + 1]
    const isToken = isAmong(term, HAS_PART_IN_GRAMMAR)
      ? fillsTokenSlot(term, before, after) || (symbols.size < 2 && isOnlyCandidate(term, before, after))
      : followsLead(before) || symbols.has(symbolOf(term)) || (symbols.size < 2 && completesTrade(terms, at))
    if (isToken) symbols.add(symbolOf(term))
    before = settle(term, isToken, before)
    return before
  })
}

function followsLead(before: Term | undefined): boolean {
  return !before || isAmong(before, LEADS_TO_TOKEN) || isAmong(before, MAY_LEAD_TO_TOKEN) || TALKS_OF.test(before.text)
}

/** In a sentence that lacks a token: `a LINK to GHO quote`, `pay by LINK`. */
function completesTrade(terms: Term[], at: number): boolean {
  const [before, after] = [terms[at - 1], terms[at + 1]]
  if (is(after, Role.to, Role.for, Role.with, Role.slash) && is(terms[at + 2], Role.token, Role.own))
    return !is(before, Role.pronoun, Role.copula)
  return (
    (/^(tokens?|coins?)$/.test(after?.text ?? '') && !is(before, Role.article)) ||
    /^(by|w|asset|target|most|treasurys|src|dst|sum|a little)$/.test(before?.text ?? '')
  )
}

function settle(term: Term, isToken: boolean, before: Term | undefined): Term {
  if (!isToken) return withoutRole(withoutRole(term, Role.wordlike), Role.token)
  const mayBePlace = is(term, Role.ownVenue, Role.otherChain) && is(before, Role.on)
  return mayBePlace ? term : recast(term, term, Role.token, term.roles.get(Role.token))
}

/** In a sentence that lacks a token, a verb with no object, or filler after a preposition: `convert 5 USDC to MOVE`. */
function isOnlyCandidate(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (is(term, Role.digit, Role.about) || !before) return is(after, Role.slash)
  if (is(term, Role.verb, Role.weakVerb)) {
    const hasObject = isAmong(after, OPENS_OBJECT) && !isAmong(before, SIZES)
    return !hasObject && (isAmong(before, STANDS_BEFORE_NAME) || isAmong(before, SIZES) || /^(by|w)$/.test(before.text))
  }
  return is(before, Role.on, Role.of) && (!after || is(after, Role.every, Role.frequency, Role.over, Role.pause))
}

/** For words that also have a part in the grammar, both neighbours must agree. */
function fillsTokenSlot(term: Term, before: Term | undefined, after: Term | undefined): boolean {
  if (!before && after?.text === 'is') return true
  if (is(before, Role.on) && after?.text === 'tokens') return true
  if (/^(ape|near)$/.test(term.text) && (isAmong(before, SIZES) || is(before, Role.of, Role.worth, Role.own)))
    return true
  // `buy MOVE every day`, `100 USDC into APE`: no verb can stand there.
  const isObject = is(before, Role.verb)
    ? !isAmong(after, SIZES)
    : isAmong(before, TAKES_NO_VERB) || before?.text === 'into'
  if (is(term, Role.verb, Role.weakVerb) && isObject && after?.text !== 'into') return true
  if (term.text === 'ape') {
    const isTalkedOf =
      !!before && TALKS_OF.test(before.text) && !isAmong(after, SIZES) && !is(after, Role.token, Role.to)
    if (
      isTalkedOf ||
      (is(before, Role.to, Role.for, Role.with) &&
        !is(after, Role.token, Role.own, Role.to) &&
        after?.text !== '$' &&
        !is(after, Role.number)) ||
      is(before, Role.in, Role.on) ||
      after?.text === 'to'
    )
      return true
  }
  if (is(before, Role.digit, Role.scale) && is(term, Role.digit) && !is(after, Role.to, Role.for, Role.with))
    return false
  if (is(before, Role.weakVerb, Role.verb) && is(term, Role.digit)) return false
  if (is(before, Role.to) && is(term, Role.verb, Role.weakVerb) && after?.text === 'into') return false
  return isAmong(before, LEADS_TO_TOKEN) && !isAmong(after, OPENS_PHRASE)
}
