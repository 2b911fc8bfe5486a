import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, type Term } from '../../../engine/term.ts'
import { getObjectSide } from '../../../frame.ts'
import { MAX_ORDERS } from '../../../request.ts'
import { isStable } from '../../../symbols.ts'
import { isMute, SIZE } from '../words/lexicon.ts'
import { fillGaps, type Member } from './gaps.ts'
import { findShape, type Shape } from './shape.ts'
import { isBridging, isJoint, isName, type Wording } from './wording.ts'

/** With one of these, a second order may correct the first, or be another choice. */
const CORRECTS =
  "setback|'actually|'instead|'sorry|'rather|'or|'else|'otherwise|'either|'no|'nah|'wait|'oops|'scratch|'on_second_thought|'alternatively|'eg|'for_example|'never_mind|'nvm"
const BEFORE_VERB = "limit|order|twap|to|on|chain|network|'second|'lastly"

interface Piece {
  /** The marks and conjunctions before it. A new line has none. */
  joint: Term[]
  terms: Term[]
}

/** Cuts a sentence where a second order starts: with its own verb, or as `and 2 AAVE` does. */
export function cutOrders(whole: Wording): Wording[] {
  if (whole.said.filter((term) => isName(term) || fits(term, SIZE)).length < 3 || contains(whole.terms, CORRECTS))
    return [whole]
  const [first, ...pieces] = listPieces(whole.terms, whole.text)
  const members: Member[] = []
  let current = first as Piece
  let verb: Term | undefined
  let goesOn = false
  for (const [at, piece] of pieces.entries()) {
    const isOpening = members.length <= MAX_ORDERS && opensOrder(piece.terms)
    const shape: Shape | undefined = isOpening ? findShape(current.terms, goesOn) : undefined
    const previous: Shape | undefined = shape && { ...shape, verb: shape.verb ?? verb }
    const context: Context = { joint: piece.joint, later: pieces.slice(at + 1), isListed: goesOn }
    const kind: Kind | undefined = previous && findKind(previous, piece.terms, context)
    if (!shape || !kind) {
      current.terms.push(...piece.joint, ...piece.terms)
      continue
    }
    members.push({ shape, joint: current.joint, goesOn })
    current = piece
    verb = previous?.verb
    goesOn = kind === 'listed'
  }
  const shape = members.length > 0 && findShape(current.terms, goesOn)
  return shape ? fillGaps(whole.text, [...members, { shape, joint: current.joint, goesOn }]) : [whole]
}

function listPieces(terms: Term[], text: string): Piece[] {
  let piece: Piece = { joint: [], terms: [] }
  const pieces = [piece]
  for (const [at, term] of terms.entries()) {
    const before = terms[at - 1]
    const joins = isJoint(term) || fits(term, "'then|'and_then|';|'.|'!|'-|'•|'*|')")
    // `buy $5 of PEPE buy $5 of UNI`.
    const runsOn = isName(before) && (fits(term, 'verb') || (fits(term, 'number|usd') && opensGoods(terms[at + 1])))
    if (piece.terms.length > 0 && (joins || runsOn || text.slice(before?.end, term.start).includes('\n'))) {
      piece = { joint: [], terms: [] }
      pieces.push(piece)
    }
    if (joins && pieces.length > 1) piece.joint.push(term)
    else piece.terms.push(term)
  }
  return pieces
}

const opensGoods = (term: Term | undefined) => isName(term) || fits(term, 'of')

function opensOrder(terms: Term[]): boolean {
  if (isName(terms[0])) return true
  const first = terms.find((term) => !isMute(term) && !fits(term, BEFORE_VERB)) ?? terms.find(isName)
  return !!getAction(first) || isBridging(first) || isName(first) || fits(first, `${SIZE}|own|'other`)
}

type Kind = 'whole' | 'listed'

interface Context {
  joint: Term[]
  later: Piece[]
  /** Whether the order before is itself a later member of a list. */
  isListed: boolean
}

function findKind(previous: Shape, terms: Term[], context: Context): Kind | undefined {
  // `with the proceeds`.
  const said = terms.filter((term) => !isMute(term))
  if (said.some((term, at) => fits(term, 'pronoun') && fits(said[at - 1], 'with|from|of|.spend|all'))) return undefined
  const [first] = said
  const hasVerb = !isName(first) && !fits(first, `${SIZE}|own|'other`)
  const next = findShape(terms, !hasVerb)
  if (!next) return undefined
  if (hasVerb) return areTwoOrders(previous, next, context) ? 'whole' : undefined
  return goesOn(previous, next, context) ? 'listed' : undefined
}

const hasTerms = ({ counter, price }: Shape) => counter.length > 0 || price.length > 0
const getSide = ({ verb }: Shape) => getObjectSide(getAction(verb))

/** Whether it could be said alone. `I need 500 USDC` and `use 100 USDC` only complete another clause. */
function isOrder(shape: Shape): boolean {
  const { verb, size, name, counter } = shape
  if (fits(verb, '.have|.need') || (!name && !(fits(size, 'usd') && counter.length > 0))) return false
  if (fits(verb, '.swap') || !fits(verb, 'verb')) return counter.length > 0
  return !!size || counter.length > 0
}

function areTwoOrders(previous: Shape, next: Shape, { joint, isListed }: Context): boolean {
  const isAlike = isSameVerb(previous, next) && getUnit(previous) === getUnit(next)
  const isSizeOnly = !next.name && !!previous.name && !!next.size && hasTerms(next) && isAlike
  if (!next.verb || !(isOrder(previous) || (isListed && hasTerms(previous))) || !(isOrder(next) || isSizeOnly))
    return false
  // `and bridge the USDC to Base` goes on with the same funds.
  if (previous.size && !next.size && !contains([...next.object, ...next.counter], `own|${SIZE}`)) return false
  if (getSide(previous) === getSide(next) || (hasTerms(previous) && hasTerms(next))) return true
  // `sell 1 ETH and buy 4000 USDC` is one trade, or spends the first one's proceeds.
  if (getSide(previous) === 'sell') return hasTerms(previous) || hasTerms(next)
  return contains(joint, 'and') && (hasTerms(next) || !isStable(getSymbol(next.name)))
}

const isSameVerb = (a: Shape, b: Shape) => getAction(a.verb) === getAction(b.verb)
const getUnit = ({ size }: Shape) => (fits(size, 'percent|all') ? 'share' : fits(size, 'usd') ? 'usd' : 'count')

/** Whether a clause with no verb is another object of the one before. */
function goesOn(previous: Shape, next: Shape, context: Context): boolean {
  if (fits(previous.verb, '.have')) return !hasTerms(previous) && !!next.size && !!next.name && takesAll(context)
  const [lead, nextLead] = [previous.counter[0], next.counter[0]]
  // `and 1 ETH to 0x…` may be a payment.
  const isPayee = contains(next.counter, 'address') && !contains(previous.counter, 'address')
  const isParallel = lead && nextLead && !isPayee && fits(lead, 'with') === fits(nextLead, 'with')
  const isPriced = previous.price.length > 0 && next.price.length > 0
  // `swap my ARB for USDC and OP for ETH`.
  if (!next.size) return !!isParallel && !!previous.name && (getUnit(previous) === 'share' || !previous.size)
  if (!next.name) {
    const isAlike = !!previous.size && (getUnit(previous) === getUnit(next) || fits(next.size, "'rest"))
    return isAlike && (isPriced || !!isParallel || isLater(previous, next))
  }
  if (previous.price.length > 0) return isPriced || !!isParallel
  if (lead) return !!isParallel && (!!previous.size || previous.counter.some((term) => fits(term, SIZE)))
  return isListed(previous, next, context)
}

/** `sell half now and half at 5000`. */
const isLater = (previous: Shape, next: Shape) =>
  contains(previous.others, "'now|'today") && (next.price.length > 0 || contains(next.others, 'moment|period'))

/** `30 LINK and 2 AAVE`, where `sell 2 ETH, 4000 USDC each` gives a price and `buy PEPE, 0.1 ETH` a payment. */
function isListed(previous: Shape, next: Shape, { joint, later, isListed }: Context): boolean {
  const follower = next.tail.find((term) => !fits(term, 'filler') || fits(term, 'copula'))
  if (!previous.name || fits(follower, 'each|per|slash|bound|orBeyond|copula|total|past|worth|weakVerb')) return false
  if (getSymbol(previous.name) === getSymbol(next.name) && getSymbol(next.name))
    return isLater(previous, next) || [previous, next].every(({ others }) => contains(others, 'chain|trigger|when'))
  if (!previous.size && !contains(previous.object, 'own')) return false
  const said = previous.others.filter((term) => !isMute(term))
  if (!said.every((term) => fits(term, 'on|from|chain|network')) && !next.others.some((term) => !isMute(term)))
    return false
  const isSure = joint.some((term) => isJoint(term) && term.text !== ',') || isListed
  const goesFurther = later[0]?.joint.every(isJoint) && findShape(later[0].terms, true)?.size
  const hasCounter = [next, ...later.map(({ terms }) => findShape(terms, true))].some((one) => one?.counter.length)
  if (joint.length === 0 && getUnit(next) === 'count' && !next.counter.length && !goesFurther) return false
  if (contains(previous.head, 'howMuch')) return isSure
  if (!previous.verb || fits(previous.verb, '.swap')) return hasCounter || later.some(({ terms }) => buys(terms))
  return isSure || !!goesFurther || hasCounter || (getUnit(previous) === getUnit(next) && getUnit(next) !== 'count')
}

const buys = (terms: Term[]) => contains(terms, '.buy|.want')

/** `I have 600 USDC and 400 DAI, swap both to ETH`. */
function takesAll({ later }: Context): boolean {
  const said = later.flatMap(({ terms }) => terms).filter((term) => !isMute(term))
  return said.some((term, at) => fits(term, "'both|'them") && fits(said[at - 1], '.sell|.swap'))
}
