import type { ChainSlug } from '../../../../market/networks.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { MAX_REPEATS } from '../../../engine/sentence.ts'
import { getAction, type Term } from '../../../engine/term.ts'
import type { Route } from '../../../spread.ts'
import { SIZE } from '../words/lexicon.ts'
import { listPlaces, type Named } from './places.ts'
import {
  BRIDGES,
  CARRIES,
  isBridging,
  isName,
  type Stretch,
  stretch,
  supply,
  toAsset,
  type Wording,
} from './wording.ts'

/** With one of these, a network may be where something happened, or where it must not. */
const RECALLS = "not|ask|'bridged|'moved|'sent|'transferred|'or|'instead_of|'than"
const VENUES = "'stargate|'across|'hop|'synapse|'wormhole|'layerzero|'axelar|'celer|'relay|'orbiter|'cctp|'squid"
const CARRIED =
  "'all? of? own? pronoun|'everything|'result|'resulting|'output|'received? 'all? token?:token 'tokens|'funds? 'over|'across?"
const THEN = "pause|and? pause|and? and? 'afterwards|'after? 'that?"

/** Takes the networks out of an order that crosses from one to another, and puts a bridge as a swap. */
export function takeRoute(order: Wording): void {
  const mayBridge = contains(order.said, CARRIES)
  const count = order.said.filter((term) => fits(term, 'chain|otherChain')).length
  if (count < (mayBridge ? 1 : 2) || count > MAX_REPEATS || contains(order.said, RECALLS)) return
  const trial = order.copy()
  trial.take("with { own? 'cheapest|'fastest? 'bridge }") && trial.take('{ with } $|pause')
  const venue = trial.take(`with|on ${VENUES}:name 'bridge|'protocol|'finance?`, ({ after }) => !isName(after))
  settleLabels(trial)
  const verb = trial.said.find(isBridging)
  const named = listPlaces(trial, verb)
  const isCrossing =
    new Set(named.map(({ name }) => name.roles.get('chain') ?? name.text)).size > 1
      ? named.every(({ role, beside, first }) => role || beside || (first === trial.said[0] && fits(first, 'on')))
      : !!verb && named.some(({ role, beside }) => role === 'destination' || (fits(verb, BRIDGES) && (role || beside)))
  if (!isCrossing || !trial.said.some((term) => isName(term) || fits(term, SIZE))) return

  const name = venue?.captures.name
  if (name) order.spread.warnings.push({ code: 'unread_words.venue', span: venue, params: { value: name } })
  if (verb) markRecipient(trial, named)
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

/** `source chain: Base` is `from Base`, and `and receive it on Base` is `to Base`. */
function settleLabels(order: Wording): void {
  for (const [lead, pattern] of [
    ['from', "{ pause? 'source|'origin|'src|from network ':? } chain|otherChain"],
    ['to', "{ pause? 'destination|'target|'dest|to network ':? } chain|otherChain"],
    ['to', "token _ { pause|and? 'receive|'deliver|'delivered|'arriving pronoun? on } chain|otherChain"],
  ] as const) {
    const found = order.find(pattern)
    if (found) order.replace(found, ...supply(lead, found))
  }
}

/** In `bridge 1 ETH to Base to 0x…`, the address receives it. Before the network, it may be a token. */
function markRecipient(order: Wording, named: Named[]): void {
  const found = order.find('!recipient|wallet { to|for } address')
  if (!found?.after || order.said.some((term) => fits(term, 'verb|send') && !isBridging(term))) return
  if (named.every(({ end }) => end <= found.start) && !isBridging(found.before) && !fits(found.before, 'pronoun'))
    order.replace(found, ...supply('recipient', found))
  else if (!fits(found.before, 'pronoun')) order.spread.warnings.push({ code: 'ambiguous.person', span: found.after })
}

/** `100 USDC from Base to Arbitrum`, `get my USDC from Base to Arbitrum`. */
function supplyVerb(order: Wording): void {
  if (order.said.filter(isName).length === 1) order.take("{ 'get|'take }")
  if (order.said.some(getAction)) return
  const size = order.said.find((term) => fits(term, SIZE) || isName(term))
  if (size) order.replace(stretch([size]), ...supply('swap', size), size)
}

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
  order.replace(stretch([verb]), ...supply('sell', verb))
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
