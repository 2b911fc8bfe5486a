import { parseAddress } from '../../../../market/address.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getAction, getDecimal, getDirection, getSymbol, type Term } from '../../../engine/term.ts'
import type { Asset, Frame, Leg, Quantity, Schedule, Size, Verb } from '../../../frame.ts'
import type { WarningCode } from '../../../reading.ts'
import { LEADS, type Mention } from './mentions.ts'
import { findScope, type Wording } from './scope.ts'

// Turns terms into the parts of a `Frame`. Whatever `resolve` must know of the wording becomes a flag here.

const VAGUE_PART =
  /\b(some|bit|little|piece)(\s+(of\s+(it|them|that|this|those)|for|to|into|in)\b|\W*$)|\b(the\s+(rest|remainder)|a\s+(little|bit)|trim|profits?|for\s+gas)\b/i
const PART_OF = /\b(some|bit|little|piece|enough)\s+of\s+((my|our|the|these|those)\s+)?$/i
const ALL_BUT = /^(\s+[\w.]+){0,3}\s+(but|except)\s+(for\s+)?\$?\d/i
const HELD = /^\s+(in\s+(my|our|the)\s+(wallet|account)|available|left)\b/i
const STRICT_BOUND = "'more_than|'less_than|'greater_than|'over|'above|'under|'below"

export function describeLegs(sentence: Sentence, mentions: Mention[], wording: Wording): Pick<Frame, 'legs' | 'verbs'> {
  const { text } = sentence
  const verbs = new Map(sentence.filter('verb|weakVerb|quote').map((term) => [term, describeVerb(term)]))
  const sizes = mentions.map((mention) => describeSize(sentence, mention, wording))
  const legs = mentions.map((mention, at): Leg => {
    const { head, size, asset, lead, verb, bound, side, isObject, isListed, isOwned, isApproximate } = mention
    const earlier = sizes[at - 1]
    const isLeft = !!verb && !isObject && /^\s+left\b/i.test(text.slice((asset ?? size)?.end))
    const sellsPronoun = verb && /^\w+\s+(it|them|those|these|that)\s/i.test(text.slice(verb.start, head.start))
    return {
      start: head.start,
      end: head.end,
      size: sizes[at],
      asset: asset && describeAsset(sentence, asset),
      side,
      lead: LEADS.find((role) => lead?.roles.has(role)),
      verb: verb && verbs.get(verb),
      isObject,
      bound: bound && { direction: getDirection(bound), isLevel: fits(bound, "level|orBeyond|'less_than") },
      rangeFrom: earlier && lead && fits(lead, 'to') && sentence.touches(earlier, lead) ? earlier : undefined,
      isListed,
      isOwned,
      isPronoun: fits(head, 'pronoun'),
      isApproximate,
      isInexact: isLeft || (isObject && fits(bound, STRICT_BOUND)),
      isHeld: asset && HELD.test(text.slice(asset.end)),
      isProceeds: sellsPronoun && fits(verb, '.sell|.swap'),
      isAskedAbout: fits(lead, 'of') && /price\s+$/i.test(text.slice(0, lead?.start)),
    }
  })
  return { legs, verbs: [...verbs.values()] }
}

function describeVerb(term: Term): Verb {
  return {
    start: term.start,
    end: term.end,
    action: getAction(term) ?? 'swap',
    isTrade: fits(term, 'verb'),
    isGained: fits(term, 'gained'),
    isTopUp: term.text === 'top up',
    isKey: /\Btoken$/.test(term.text),
  }
}

function describeSize(sentence: Sentence, mention: Mention, wording: Wording): Size | undefined {
  const { size, asset, lead, verb } = mention
  if (!size) return undefined
  const quantity = describeQuantity(size)
  const [before, after] = [sentence.text.slice(0, size.start), sentence.text.slice(size.end)]
  const isYear = /^20[123]\d$/.test(size.text)
  return Object.assign(quantity, {
    scope: sentence.draft.type === 'twap' ? findScope(sentence, { ...mention, size }, wording) : undefined,
    precedesInterval: wording.interval && sentence.touches(size, wording.interval),
    isPartial: quantity.unit === 'percent' ? ALL_BUT.test(after) : quantity.unit === 'token' && PART_OF.test(before),
    isDrawnOn: VAGUE_PART.test(after),
    isIdiom: !asset && (fits(lead, 'in|from') ? isYear : !verb && /^\s+(want|need|wanna)/i.test(after)),
    isPutIn: /^\s+(into|in)\s/i.test(after),
    isOfPronoun: /^\s+of\s+(it|them)\b/i.test(after),
    mayBeName: size.text === 'one',
    isEverything: size.text === 'everything',
  })
}

export function describeQuantity(term: Term): Quantity {
  const unit = fits(term, 'usd') ? 'usd' : fits(term, 'percent') ? 'percent' : 'token'
  return { start: term.start, end: term.end, unit, value: getDecimal(term), flaw: term.flaw }
}

export function describeAsset(sentence: Sentence, term: Term): Asset {
  const { start, end, text } = term
  const symbol = getSymbol(term)
  const address = fits(term, 'address') ? parseAddress(sentence.raw(term)) : undefined
  return { start, end, spelling: text, symbol, address, fault: symbol || address ? undefined : findFault(term) }
}

function findFault(term: Term): WarningCode {
  if (fits(term, 'address')) return 'bad_address.unusable'
  if (fits(term, 'dollar|otherCurrency')) return 'unknown_token.currency'
  return /[a-z]/.test(term.text) && /[^ -~]/.test(term.text) ? 'unknown_token.lookalike' : 'unknown_token.name'
}

export function describeSchedule({ interval, repeats, total, slice, usesUp }: Wording): Schedule {
  return { interval, repeats, hasTotal: !!total, hasSlice: !!slice, usesUp }
}
