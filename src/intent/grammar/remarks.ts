import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { is, symbolOf, type Term } from '../words/term.ts'
import { wants } from './binding.ts'
import { clausesOf, findOrder, has, hasAmong } from './clauses.ts'
import { antecedentIn, holdingIn, networkIn } from './holdings.ts'
import { describeOrder, type Order } from './order-clause.ts'
import { CHATTER_ROLES, isAfterword, isPreamble, tellsWhereabouts } from './remark-shapes.ts'

const WORTH_A_LOOK = roleSet(`${CHATTER_ROLES} not caveat gained balance wallet otherAction`)

/**
 * Drops the clauses that only talk around the order, such as `rent is due` and `because I am bullish`. Their words
 * cannot be listed, so they are known by shape: a statement in which nothing could be an amount, condition or place.
 */
export function withoutRemarks(terms: Term[]): Term[] {
  if (!hasAmong(terms, WORTH_A_LOOK)) return terms
  const clauses = clausesOf(terms)
  if (clauses.length === 1 && !is(terms[0], Role.reason)) return terms
  const orderAt = findOrder(clauses)
  const order = clauses[orderAt] && describeOrder(clauses[orderAt].words, terms)
  if (!order) return terms
  const kept: Term[] = []
  for (const [at, clause] of clauses.entries()) {
    const { words, end } = clause
    // What is followed by `so` is a reason.
    const leadsOn = end?.text === 'so' || (clauses[at + 1]?.words.length === 0 && clauses[at + 1]?.end?.text === 'so')
    // In `I am out of gas on Base, swap there`, the remark names the network.
    const saysWhere = order.pointsThere || (!order.network && at < orderAt && tellsWhereabouts(words))
    const where = saysWhere ? networkIn(words) : []
    const rest = words.filter((term) => !where.includes(term))
    const isRemark =
      at < orderAt ? isPreamble({ words: rest, end }, order, leadsOn) : at > orderAt && isAfterword(words)
    const remains = isRemark && remainsOf(rest, order)
    const left = (remains && [...remains, ...where]) || (at < orderAt && heldIn(words, order)) || words
    // `since I have 5 ETH` opens an order. Elsewhere a reason that was not understood stays, to be reported.
    const opensOrder =
      is(left[0], Role.reason) &&
      (left.length === 1 || (at <= orderAt && has(left, Role.token, Role.verb) && !is(left[1], Role.to)))
    kept.push(...left.slice(opensOrder ? 1 : 0))
    if (end) kept.push(end)
  }
  return kept
}

function heldIn(words: Term[], order: Order): Term[] | undefined {
  const holding = holdingIn(words, order.isOpen)
  const isPlain = holding && !has(holding, Role.unknown, Role.otherAction, Role.person)
  return (!isPlain && order.sellsPronoun && antecedentIn(words)) || holding
}

/**
 * What the order needs of a remark: the token in `PEPE is done, sell it`, the verb in `time to buy big: 5 ETH`.
 * Undefined if it may be asking for another token.
 */
function remainsOf(words: Term[], { symbols, hasVerb, isOpen, needsName, sellsPronoun }: Order): Term[] | undefined {
  const others = words.filter((term) => is(term, Role.token) && !symbols.has(symbolOf(term)))
  const verbs = words.filter((term) => is(term, Role.verb))
  if (verbs.length > 0 && (others.length > 0 || (!hasVerb && has(words, Role.not, Role.ask, Role.past))))
    return undefined
  if (others.length === 0)
    return needsName && !has(words, Role.token) && has(words, Role.unknown) ? undefined : hasVerb ? [] : verbs
  if (symbols.size > 1) return words.some(wants) ? undefined : []
  // `I do not like USDT, swap it`.
  if (
    sellsPronoun &&
    others.length === 1 &&
    has(words, Role.not) &&
    !has(words, Role.to, Role.for, Role.with, Role.from)
  )
    return others
  if (has(words, Role.weakVerb, Role.to, Role.for, Role.with, Role.from, Role.not)) return undefined
  return symbols.size === 1 && !isOpen ? [] : others
}
