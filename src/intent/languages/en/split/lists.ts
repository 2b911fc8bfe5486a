import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, isSymbol, type Term } from '../../../engine/term.ts'
import { MAX_ORDERS } from '../../../request.ts'
import type { Part } from '../../../spread.ts'
import { SIZE } from '../words/lexicon.ts'
import { expandInto, takeEvenly, takeRatio, toPart } from './shares.ts'
import { isBridging, isJoint, isName, type Stretch, stretch, type Wording } from './wording.ts'

const BETWEEN = "'between|'among|'amongst|'across|'over"
const OPENS_LIST =
  `verb|weakVerb|own|of|worth|to|for|in|on|with|each|split|${SIZE}|${BETWEEN}|'both|':|'bridge|'evenly|'equally` as const
/** After one of these, the last name starts a clause of its own: `sell ETH and USDC is fine`. */
const PREDICATES = 'copula|mood|past|moves|reaches|slash'

/** One order for each token of a list such as `ARB and OP`. */
export function expandList(order: Wording): Wording[] {
  if (order.said.filter((term) => fits(term, 'token|address|cashtag|chain')).length < 3 && !order.said.some(isJoint))
    return [order]
  const names = findDestinations(order) ?? findNames(order)
  if (!names) return [order]
  const listed = order.copy()
  const list = stretch(names)
  listed.take("'each of { 'these|'those 'tokens|'coins? ':|pause? } token")
  const parts = takeRatio(listed, names.length) ?? takeFractionEach(listed, names)
  listed.take("{ 'both } own|all|token")
  const isEven = takeEvenly(listed)
  const isShared = !!parts || isEven
  const isEach = !isShared && takeEach(listed, list)
  const isBetween = fits(listed.beside(list.first, -1), BETWEEN)
  if (!isShared && !isEach && !isPlainList(listed, names)) return [order]

  listed.spread.isEach = isEach
  const shares = isShared ? (parts ?? names.map(() => undefined)) : undefined
  const place = isBetween ? stretch([listed.beside(list.first, -1) as Term, list.last]) : list
  return expandInto(listed, { place, names, parts: shares, needsLead: isBetween })
}

/** `bridge 5 USDC each to Base and Arbitrum`. */
function findDestinations({ said }: Wording): Term[] | undefined {
  const from = said.findIndex((term, at) => fits(term, 'chain') && !isName(term) && fits(said[at - 1], 'to'))
  if (from < 0 || !said.slice(0, from).some(isBridging)) return undefined
  const next = said.findIndex((term, at) => at > from && !isJoint(term) && !fits(term, 'chain'))
  const listed = said.slice(from, next < 0 ? undefined : next)
  const names = listed.filter((term) => fits(term, 'chain'))
  return names.length > 1 && listed.some(isJoint) ? names : undefined
}

function findNames({ said, terms }: Wording): Term[] | undefined {
  // With a word such as `each`, people leave out the commas.
  const isMarked = contains(said, "'each|'between|'among|'across|'evenly|'equally|'split")
  for (let from = 1; from < said.length; from++) {
    const first = said[from]
    if (!first || !isName(first) || !fits(said[from - 1], OPENS_LIST)) continue
    const names = [first]
    // `all my ARB OP LINK for USDC`.
    const isOwned = fits(said[from - 1], 'own') && said.slice(from + 2).some((term) => fits(term, 'to|for'))
    const isLoose = (isMarked && !fits(said[from - 1], 'number')) || (isOwned && !first.text.startsWith('0x'))
    let at = from + 1
    while (names.length <= MAX_ORDERS) {
      let next = fits(said[at], "balance|'tokens") ? at + 1 : at
      const jointAt = next
      while (isJoint(said[next]) || (isMarked && fits(said[next], 'slash'))) next++
      const isJoined = next > jointAt || isLoose
      if (fits(said[next], 'own')) next++
      const name = said[next]
      if (!name || !isJoined || !isName(name) || (getSymbol(name) ?? name.text) === getSymbol(first)) break
      // `and enter LINK`.
      const [before, after] = [-1, 1].map((places) => terms[terms.indexOf(name) + places])
      if (fits(after, PREDICATES) && !(isMarked && fits(after, 'slash'))) break
      if (before !== said[next - 1] && !fits(before, "'the|'some")) break
      if (next === jointAt && (fits(name, 'address') || (!isSymbol(name) && !fits(name, 'cashtag')))) break
      names.push(name)
      at = next + 1
    }
    const isPlace = fits(said[from - 1], 'on') && names.every((name) => fits(name, 'chain'))
    if (names.length > 1 && !isPlace) return names
    from = at - 1
  }
  return undefined
}

/** With nothing to say how an amount is shared, only the objects of a verb of trading make a list. */
function isPlainList({ said }: Wording, names: Term[]): boolean {
  const [from, to] = [said.indexOf(names[0] as Term), said.indexOf(names.at(-1) as Term)]
  const verb = said.slice(0, from).findLast((term) => getAction(term) || isBridging(term) || fits(term, 'pause|past'))
  const isPair = names.length === 2 && said.slice(from, to).every((term) => isName(term) || term.text === ',')
  const hasCounter = said.some(
    (term, at) =>
      (at < from - 1 || at > to) && fits(term, 'to|for|with|in') && fits(said[at + 1], `token|chain|${SIZE}`),
  )
  const isCounter = fits(said[from - 1], `to|for|in|on|${BETWEEN}`)
  if (isPair && !(hasCounter && !isCounter) && !contains(said.slice(0, from), 'all')) return false
  if (isCounter) return !!verb && contains(said.slice(0, from), `${SIZE}|token`) && !fits(verb, '.have|pause')
  if (fits(said[from - 1], 'with')) return false
  return fits(verb, ".buy|.sell|'sold") || (hasCounter && !!verb && !fits(verb, '.have|pause'))
}

/** `$20 each of`, `$20 of each`, `with 0.1 ETH each`, where `each day` is an interval. */
function takeEach(order: Wording, list: Stretch): boolean {
  const found = order.find(
    `${SIZE} token? worth? { of|in|to|for|on? 'each|'apiece|'ea|'a_piece|'each_one|'per_token|'per_coin }`,
    ({ after }) => !fits(after, "unit|period|trigger|'time"),
  )
  const each = found ?? order.find("{ 'each } $|pause|of|for|with|on|number|usd")
  if (!each) return false
  // In `at $5 each`, it is a price.
  const size = order.said.slice(0, order.said.indexOf(each.first)).findLast((term) => fits(term, SIZE))
  if (size && fits(order.beside(size, -1), 'at')) return false
  const leadsToList = each.last.end <= list.start && each.first !== each.last
  const after = order.beside(each.last, 1)
  order.replace(leadsToList ? stretch([each.last, fits(after, "of|':") ? (after as Term) : each.last]) : each)
  return true
}

/** `half each`, `a third in each`. */
function takeFractionEach(order: Wording, names: Term[]): Part[] | undefined {
  const found = order.find("pause? percent:size in|to|for? 'each", ({ first, after }) => {
    const before = order.said.slice(0, order.said.indexOf(first))
    return contains(before, SIZE) && !fits(after, 'unit|period')
  })
  const size = found?.captures.size
  if (!found || !size) return undefined
  order.replace(found)
  return names.map(() => toPart(size, order.text))
}
