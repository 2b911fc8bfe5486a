import { contains, fits } from '../../../engine/pattern.ts'
import { getSymbol, recast, type Term } from '../../../engine/term.ts'
import { isMute, SIZE } from '../words/lexicon.ts'
import type { Shape } from './shape.ts'
import { Wording } from './wording.ts'

/** One of the orders that a sentence was cut into. */
export interface Member {
  shape: Shape
  /** The marks and conjunctions before it. */
  joint: Term[]
  /** It has no verb of its own. */
  goesOn: boolean
}

const AFTER = "'then|'and_then|'take_profit|'take_profit_on|'tp|'buy_back|'sell_back|'rebuy"
const REST = "'rest|'remainder|'remaining|'whats_left_of|'what_is_left_of"

/** Gives each order the words that it shares with its neighbours: `sell 30 LINK [for USDT] and [sell] 2 AAVE for USDT`. */
export function fillGaps(text: string, members: Member[]): Wording[] {
  const opening = findOpening(members[0]?.shape as Shape)
  const tails = shareTails(members)
  let head: Term[] = []
  let source: Shape | undefined
  return members.map(({ shape, joint, goesOn }, at) => {
    if (!goesOn) head = at === 0 ? shape.head : [...opening, ...shape.head]
    const terms = [...head, ...completeObject(shape, source), ...(tails[at] ?? [])]
    if (shape.name && (shape.size || !goesOn)) source = shape
    return new Wording(text, withPronouns(terms), {
      rest: at > 0 && shape.size && fits(shape.size, REST) ? shape.size : undefined,
      isWhole: !goesOn,
      isAfter: at > 0 && contains([...joint, ...shape.head], AFTER),
      isNow: contains(shape.others, "'now|'right_now|'immediately|'today|'at_market"),
      warnings: [],
    })
  })
}

/** `both` and `all` in `10 LINK and 5 UNI, all to USDC` stand for each of them. */
function withPronouns(terms: Term[]): Term[] {
  const sumsUp = (term: Term, at: number) =>
    term.text === 'all' && fits(terms[at - 1], 'pause') && fits(terms[at + 1], 'to|for|with|on')
  return terms.map((term, at) => (term.text === 'both' || sumsUp(term, at) ? recast(term, 'pronoun') : term))
}

/** What stands before the first verb holds for every order, but `limit` in `limit buy` only for its own. */
function findOpening({ head, verb }: Shape): Term[] {
  const opening = verb ? head.slice(0, head.indexOf(verb)) : head
  const ownAt = opening.findIndex(
    (term, at) => fits(term, 'limit|twap|order') && !contains(opening.slice(at), "pause|':"),
  )
  return ownAt < 0 ? opening : opening.slice(0, ownAt)
}

/** `and 50 to LINK` takes the token before it, and `and OP for ETH` the share. */
function completeObject({ object, size, name }: Shape, source: Shape | undefined): Term[] {
  const own = object.filter((term) => !fits(term, `'other|${REST}`) || term === size)
  if (!source) return own
  const sourceAt = source.object.indexOf(source.name as Term)
  if (!name) return [...own.filter((term) => !fits(term, 'of|worth|own')), ...withoutSize(source.object)]
  const isShare = fits(source.size, 'all|percent') && sourceAt > 0
  return !size && isShare && own[0] === name ? [...source.object.slice(0, sourceAt), ...own] : own
}

const withoutSize = (object: Term[]) => object.filter((term) => !fits(term, SIZE))

const isSaid = (term: Term) => !isMute(term) || fits(term, "'now|'right_now|'immediately|'today|'at_market")

/** The end of a list holds for its earlier members, as far as they do not say otherwise. */
function shareTails(members: Member[]): Term[][] {
  const parts = members.map(({ shape: { counter, price, others, tail } }) => ({ counter, price, others, tail }))
  for (let at = members.length - 2; at >= 0; at--) {
    const [own, next] = [parts[at], parts[at + 1]]
    if (!own || !next || !members[at + 1]?.goesOn) continue
    if (!own.tail.some(isSaid)) {
      parts[at] = next
      continue
    }
    const counter = own.counter.length > 0 ? [] : next.counter
    const others = own.others.some(isSaid) ? [] : next.others
    own.tail = [...own.tail, ...counter, ...others]
    own.counter = [...own.counter, ...counter]
    own.others = [...own.others, ...others]
  }
  // `sell 1 ETH for USDC at 4000 and 1 at 4500`.
  for (const [at, { shape, goesOn }] of members.entries()) {
    const [earlier, own] = [parts[at - 1], parts[at]]
    const isSameToken = !shape.name || getSymbol(shape.name) === getSymbol(members[at - 1]?.shape.name)
    if (!earlier || !own || own.counter.length > 0 || !isSameToken || (!goesOn && shape.name)) continue
    own.counter = earlier.counter
    own.tail = [...earlier.counter, ...own.tail]
  }
  return parts.map(({ tail }) => tail)
}
