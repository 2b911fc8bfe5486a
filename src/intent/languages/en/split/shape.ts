import { fits } from '../../../engine/pattern.ts'
import { getAction, type Term } from '../../../engine/term.ts'
import { SIZE } from '../words/lexicon.ts'
import { isBridging, isJoint, isName, listSaid } from './wording.ts'

/** A clause as far as is needed to see where an order ends, and what its neighbour leaves unsaid. */
export interface Shape {
  /** Up to its object, with the verb. */
  head: Term[]
  verb?: Term
  /** `half of my ETH`. */
  object: Term[]
  size?: Term
  name?: Term
  /** All that follows the object, which is the next three. */
  tail: Term[]
  /** `for USDC on Base`. */
  counter: Term[]
  /** `at 4000 USDC`. */
  price: Term[]
  others: Term[]
}

const isVerb = (term: Term | undefined) => !!getAction(term) || isBridging(term)
const isOffset = (term: Term | undefined) => /^(above|below|over|under|higher|lower)\b/.test(term?.text ?? '')
const opensObject = (term: Term | undefined) => fits(term, `${SIZE}|own`) || isName(term)

/** Undefined if the clause has no object. One that goes on from another starts with it, and has no verb. */
export function findShape(terms: Term[], goesOn = false): Shape | undefined {
  const said = listSaid(terms).filter((term) => !fits(term, 'filler') || isName(term))
  const verbAt = goesOn ? -1 : findVerb(said)
  const from = goesOn ? 0 : verbAt < 0 ? said.findIndex((term) => fits(term, SIZE)) : skipParticles(said, verbAt + 1)
  let at = from
  while (fits(said[at], `${SIZE}|own|of|worth|'each|'other`) && !isName(said[at])) at++
  const name = isName(said[at]) ? said[at++] : undefined
  // `sell ETH 2`, `buy PEPE $20`.
  const trails = name && at === from + 1 && fits(said[at], SIZE) && !isName(said[at + 1]) && !isOffset(said[at + 1])
  if (trails || fits(said[at], 'balance')) at++
  const words = said.slice(from, at)
  const size = words.findLast((term) => fits(term, SIZE) && !fits(term, 'all')) ?? words.find((one) => fits(one, 'all'))
  if (from < 0 || (!name && !size)) return undefined
  // `my ARB and OP`.
  while (name && isJoint(said[at]) && (isName(said[at + 1]) || (isJoint(said[at + 1]) && isName(said[at + 2]))))
    at += isName(said[at + 1]) ? 2 : 3

  const cover = (first: number, next: number) =>
    first < 0 ? [] : terms.slice(terms.indexOf(said[first] as Term), terms.indexOf(said[next - 1] as Term) + 1)
  const object = cover(from, at)
  const tail = terms.slice(terms.indexOf(object.at(-1) as Term) + 1)
  const counter = cover(...findCounter(said, at, said[verbAt]))
  const price = cover(...findPrice(said, at))
  const others = tail.filter((term) => !counter.includes(term) && !price.includes(term))
  const head = terms.slice(0, terms.indexOf(object[0] as Term))
  return { head, verb: said[verbAt], object, size, name, tail, counter, price, others }
}

/** The first verb with an object. What is held or wanted comes second to what is to be done. */
function findVerb(said: Term[]): number {
  const hasObject = (term: Term, at: number) => isVerb(term) && opensObject(said[skipParticles(said, at + 1)])
  const acts = said.findIndex((term, at) => hasObject(term, at) && !fits(term, '.have'))
  return acts < 0 ? said.findIndex(hasObject) : acts
}

/** `a sell order for 1 ETH`. */
function skipParticles(said: Term[], from: number): number {
  const at = fits(said[from], 'limit|order') ? from + (fits(said[from + 1], 'for|of') ? 2 : 1) : from
  return fits(said[at], "'over") ? at + 1 : at
}

type Range = [first: number, next: number]

function findCounter(said: Term[], from: number, verb: Term | undefined): Range {
  for (let first = from; first < said.length; first++) {
    if (fits(said[first], 'when')) break
    const isSpentOn = fits(said[first], 'on') && (!verb || fits(verb, '.spend|.invest'))
    const followsObject = first === from && (isSpentOn || fits(said[first], 'of|worth'))
    if (!followsObject && !fits(said[first], 'to|for|with|in')) continue
    let at = first + (fits(said[first + 1], '.buy|.want') ? 2 : 1)
    while (fits(said[at], `${SIZE}|own|of|worth`)) at++
    const isPlace = fits(said[first], 'to') && fits(said[at], 'chain|otherChain')
    if (isName(said[at]) || isPlace) at++
    else if (!fits(said[at - 1], 'usd')) continue
    return [first, fits(said[at], 'on') && fits(said[at + 1], 'chain|otherChain') ? at + 2 : at]
  }
  return [-1, -1]
}

function findPrice(said: Term[], from: number): Range {
  // `when it hits 4000`, `if it drops 5%`, `10% above market`.
  const opens = (term: Term, at: number) => fits(term, 'when') || (fits(term, 'percent') && isOffset(said[at + 1]))
  const clauseAt = said.findIndex((term, at) => at >= from && opens(term, at))
  if (clauseAt >= 0) {
    const next = said.findIndex((term, at) => at > clauseAt && fits(term, 'pause|for|with|on|expiry'))
    return [fits(said[clauseAt - 1], 'at') ? clauseAt - 1 : clauseAt, next < 0 ? said.length : next]
  }
  const first = said.findIndex((term, at) => at >= from && fits(term, 'at') && fits(said[at + 1], 'number|usd'))
  return [first, first + (isName(said[first + 2]) ? 3 : 2)]
}
