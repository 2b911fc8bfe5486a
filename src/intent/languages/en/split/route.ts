import type { ChainSlug } from '../../../../market/networks.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, isSymbol, type Term } from '../../../engine/term.ts'
import type { Place, Route } from '../../../spread.ts'
import { getRoles, SIZE } from '../words/lexicon.ts'
import { isName, type Stretch, stretch, supply, toAsset, type Wording } from './wording.ts'

const BRIDGES = "'bridge|'bridging|'brige|'bridg|'birdge"
const CARRIES =
  `${BRIDGES}|'move|'moving|'send|'sending|'transfer|'transferring|'migrate|'shift|'port|'bring|'teleport|'deposit|'withdraw|'ship|'deliver|'hop` as const
/** With one of these, a network may be where something happened, or where it must not. */
const RECALLS = "not|ask|'bridged|'moved|'sent|'transferred|'or|'instead_of|'than"
const CARRIED =
  "'all? of? own? pronoun|'everything|'result|'resulting|'output|'received? 'all? token?:token 'tokens|'funds? 'over|'across?"
const THEN = "pause|and? pause|and? and? 'afterwards|'after? 'that?"

export const isBridging = (term: Term | undefined) => fits(term, CARRIES)

interface Named extends Stretch {
  name: Term
  role?: Place['role']
  beside?: Term
}

/** Takes the networks out of an order that crosses from one to another, and puts a bridge as a swap. */
export function takeRoute(order: Wording): void {
  const mayBridge = contains(order.said, CARRIES)
  const count = order.said.filter((term) => fits(term, 'chain|otherChain')).length
  if (count < (mayBridge ? 1 : 2) || contains(order.said, RECALLS)) return
  const trial = order.copy()
  trial.take("with { own? 'cheapest|'fastest? 'bridge }") && trial.take('{ with } $|pause')
  const verb = trial.said.find(isBridging)
  const named = listPlaces(trial, verb)
  const isCrossing =
    new Set(named.map(({ name }) => name.roles.get('chain') ?? name.text)).size > 1
      ? named.every(({ role, beside, first }) => role || beside || (first === trial.said[0] && fits(first, 'on')))
      : !!verb && named.some(({ role, beside }) => role === 'destination' || (fits(verb, BRIDGES) && (role || beside)))
  if (!isCrossing || !trial.said.some((term) => isName(term) || fits(term, SIZE))) return

  for (const place of named) trial.replace(place)
  const route: Route = { places: [], bridge: verb && { start: verb.start, end: verb.end } }
  for (const { name, role, beside } of named) {
    const span = { start: name.start, end: name.end }
    const chain = name.roles.get('chain') as ChainSlug | undefined
    if (chain) route.places.push({ ...span, chain, role, beside })
    else order.spread.warnings.push({ code: 'unsupported_chain.name', span })
  }
  trial.take("'cross_chain|'crosschain")
  if (verb) joinSteps(trial, verb, route)
  else supplyVerb(trial)
  order.replace(stretch(order.terms), ...trial.terms)
  order.spread.route = route
}

/** `100 USDC from Base to Arbitrum`, `get my USDC from Base to Arbitrum`. */
function supplyVerb(order: Wording): void {
  if (order.said.filter(isName).length === 1) order.take("{ 'get|'take }")
  if (order.said.some(getAction)) return
  const size = order.said.find((term) => fits(term, SIZE) || isName(term))
  if (size) order.replace(stretch([size]), ...supply('swap', size), size)
}

function listPlaces({ said }: Wording, verb: Term | undefined): Named[] {
  const named: Named[] = []
  for (let at = 0; at < said.length; at++) {
    const name = said[at] as Term
    if (!fits(name, 'chain|otherChain')) continue
    let [from, to] = [at, at]
    if (fits(said[from - 1], 'network') && !fits(said[from - 1], 'chain')) from--
    if (fits(said[to + 1], 'network')) to++
    if (fits(said[to + 1], 'wallet')) to++
    const isMarked = from < at || to > at
    const describes = isName(said[to + 1]) && !fits(said[from - 1], 'on|in|at')
    if (!describes && fits(said[from - 1], 'own')) from--
    const lead = describes ? undefined : said[from - 1]
    // `Ether (ETH)` only spells the token.
    const spells = isSymbol(name) && getSymbol(name) === getSymbol(said[from - 2])
    const isBracketed = lead?.text === '(' && said[to + 1]?.text === ')' && !spells
    const hasLead = fits(lead, 'on|in|at|from|to')
    if (hasLead || isBracketed) from--
    if (isBracketed || (lead && fits(said[from - 1], "'(") && said[to + 1]?.text === ')' && from--)) to++
    const earlier = said.slice(0, from)
    const opensRoute = !hasLead && !describes && fits(said[to + 1], 'to') && fits(said[to + 2], 'chain|otherChain')
    const isPlace =
      !isName(name) ||
      isMarked ||
      isBracketed ||
      (fits(lead, 'on') && earlier.some(isName)) ||
      namesNetwork(name, { lead, earlier, later: said.slice(to + 1), verb, named, describes, opensRoute })
    if (!isPlace) continue

    const isHeaded =
      fits(lead, 'to') && (earlier.some((term) => isName(term) || fits(term, SIZE)) || earlier.includes(verb as Term))
    const role = fits(lead, 'from') || opensRoute ? 'source' : isHeaded ? 'destination' : undefined
    const holder = earlier.findLast((term) => !fits(term, "balance|'tokens|'held|'have|'i_hold|'that|'delivered"))
    const isFree = !named.some(({ name: other }) => other === holder)
    const beside = describes ? said[to + 1] : isName(holder) && isFree ? holder : undefined
    named.push({ ...stretch(said.slice(from, to + 1)), name, role, beside })
    at = to
  }
  return named
}

interface Setting {
  lead?: Term
  earlier: Term[]
  later: Term[]
  verb?: Term
  named: Named[]
  describes: boolean
  opensRoute: boolean
}

/** For `ETH`, `ARB`, `Ethereum` and the like, which may be tokens. */
function namesNetwork(name: Term, { lead, earlier, later, verb, named, describes, opensRoute }: Setting): boolean {
  const followsToken = isName(earlier.at(-1))
  if (describes) return !isSymbol(name) && !fits(earlier.at(-1), 'number')
  if (opensRoute) return followsToken
  // `to ETH on Base` buys it.
  if (fits(later[0], 'on|in|at') && fits(later[1], 'chain|otherChain') && fits(lead, 'to')) return false
  if (fits(lead, 'from')) return earlier.some(isName) || fits(verb, BRIDGES)
  if (fits(lead, 'in|at'))
    return followsToken && earlier.filter(isName).length > 1 ? true : followsToken && !isSymbol(name)
  if (!fits(lead, 'to')) return false
  const isAfterVerb = !!verb && earlier.findLast((term) => getAction(term) || term === verb) === verb
  const hasDestination = later.some(
    (term, at) => fits(term, 'to') && fits(later[at + 1], 'chain') && !isName(later[at + 1]),
  )
  if (hasDestination) return false
  if (isAfterVerb && fits(verb, BRIDGES)) return true
  const hasSource = named.some(({ role }) => role === 'source')
  // `move my USDC from Arbitrum to ETH` may buy it.
  if (isSymbol(name)) return isAfterVerb && hasSource && !(name.text === 'eth' && fits(verb, "'move"))
  return (hasSource && (isAfterVerb || name.text === 'ethereum')) || (isAfterVerb && isToken(earlier, name))
}

/** Whether the sentence has named the network's own coin, as in `move my ETH to Ethereum`. */
const isToken = (earlier: Term[], name: Term) =>
  earlier.some((term) => term.roles.get('token') === getRoles(name.text)?.get('token'))

/** Makes one swap of `swap … and bridge it` and of `bridge … and swap it for …`. */
function joinSteps(order: Wording, verb: Term, route: Route): void {
  order.take(`{ and|slash ${CARRIES} } ${SIZE}|own`, ({ before }) => fits(before, 'verb'))
  order.take(`${BRIDGES} { and|slash .swap }`)
  const isFirst =
    order.said.find((term) => (getAction(term) && !fits(term, '.have|.want|.need')) || term === verb) === verb
  if (!order.said.includes(verb)) return
  const hasObject =
    fits(order.beside(verb, 1), `${SIZE}|own|token`) && !order.said.slice(0, order.said.indexOf(verb)).some(isName)
  if (!isFirst && !hasObject) {
    const second = order.take(`{ ${THEN} ${CARRIES} ${CARRIED} } $|pause|with`)
    const token = second?.captures.token
    if (token) route.carried = { asset: toAsset(token), isBought: true }
    return
  }
  order.take(`${CARRIES} { 'over }`)
  order.replace(stretch([verb]), ...supply('swap', verb))
  order.take("{ 'over|'across } !number|usd|period|token")
  const isSecond = ({ first }: Stretch) => order.said.slice(0, order.said.indexOf(first)).some(isName)
  const swap = order.take(`{ ${THEN} to? .swap|.sell|'put ${CARRIED} } to|for|in token|address|cashtag`, isSecond)
  const token = swap?.captures.token
  if (token) route.carried = { asset: toAsset(token), isBought: false }
  const buy = order.find(
    `{ ${THEN} to? 'use? pronoun? to? .buy|.want|'ape|'ape_in to? } token|address|cashtag`,
    isSecond,
  )
  if (buy) order.replace(buy, ...supply('for', buy))
  if (buy) order.take('with all? of? pronoun')
  order.take("token|address { 'there }")
}
