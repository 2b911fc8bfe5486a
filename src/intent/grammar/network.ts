import { type ChainSlug, networkById, networkBySlug } from '../../market/networks.ts'
import type { Span } from '../reading.ts'
import { isNetworkFirst } from '../words/places.ts'
import { Role } from '../words/role.ts'
import { is, isSymbol, type Term } from '../words/term.ts'
import { keepTokenSpentOn, namesNetwork, tokensBesides } from './network-or-token.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const BY_ID = pattern('on|in|with? chainId:label number:id')
const SWITCH_TO = pattern("'switch|'go|'change|'head|'hop network? to chain:name network? and|pause")
const RULED_OUT = pattern("on chain:name network? pause|and? 'not:word on?:lead chain:other")
const REFUSED = pattern("'not on chain network?")
const PLAINLY_NAMED = pattern('on chain:name network?')
const ON_CHAIN = pattern("on 'chain")
const THERE = pattern("'there")

const NAMED = pattern(
  'on|in|with|at|over|within|from|to|for?:lead own? network?:prefix chain|otherChain:name network?:suffix network? wallet|balance?:place',
)

const VENUE = pattern("on|with|at|from|in:lead venue:name 'v2|'v3|'v4|'dex|'protocol|'finance?")

/** Takes `on Base` before any rule that looks at a word's neighbours, so that none depends on where it stands. */
export function readPlainNetwork(sentence: Sentence): void {
  // `on Base, not mainnet`.
  sentence.look(RULED_OUT, ({ name, word, lead, other }, { after }) => {
    const differs = name?.roles.get(Role.chain) !== other?.roles.get(Role.chain)
    if (differs && (!after || is(after, Role.pause))) sentence.drop(word, lead, other)
  })
  sentence.take(REFUSED, (_, phrase) =>
    sentence.warn('ambiguous', phrase, `${sentence.quote(phrase)} does not say where to trade. Name the network.`),
  )
  sentence.take(PLAINLY_NAMED, ({ name }, { before, after }) => {
    const standsAlone =
      !is(after, Role.chain, Role.network, Role.wallet, Role.balance) && !is(before, Role.chain, Role.network)
    if (!name || is(name, Role.token) || !standsAlone) return false
    return stateChain(sentence, name.roles.get(Role.chain) as ChainSlug, name)
  })
}

/** Reads where the trade happens. Many networks share a name with a token, so position decides. */
export function readNetwork(sentence: Sentence): void {
  sentence.take(BY_ID, ({ id }, phrase) => {
    if (is(phrase.after, Role.token) || is(phrase.before, Role.chain, Role.otherChain)) return false
    const network = networkById(Number(id?.roles.get(Role.number)))
    return network && id ? stateChain(sentence, network.slug, id) : warnUnsupported(sentence, phrase)
  })
  sentence.take(SWITCH_TO, ({ name }, phrase) => {
    // `sell my APE and go into ETH` buys it.
    if (!name || (is(name, Role.token) && !isNetworkFirst(name) && sentence.hasBefore(phrase, Role.token))) return false
    return stateChain(sentence, name.roles.get(Role.chain) as ChainSlug, name)
  })
  keepTokenSpentOn(sentence)

  const destinations: Term[] = []
  sentence.take(NAMED, ({ lead, prefix, name, suffix, place }, phrase) => {
    // `on ETH/USDC` and `on ETH-USDC` name a pair.
    if (!name || (isSymbol(name) && /^[/-](usd|dai|w?btc|w?eth)/i.test(sentence.text.slice(name.end)))) return false
    const isMarked =
      is(lead, Role.on) ||
      (suffix && !is(phrase.after, Role.token, Role.chain)) ||
      (prefix && !is(prefix, Role.chain)) ||
      is(place, Role.wallet)
    if (is(name, Role.token) && !isMarked && !namesNetwork(sentence, name, lead, phrase)) return false
    // In `for Base ETH` and `my Base USDC` the words before the name belong to the token.
    const describesToken = is(phrase.after, Role.token) && !is(lead, Role.on, Role.at, Role.in)
    if (describesToken && phrase.start !== (prefix ?? name).start) return false
    if (!is(name, Role.chain)) return warnUnsupported(sentence, name)
    if (is(lead, Role.to, Role.for) || (describesToken && is(phrase.before, Role.to))) return destinations.push(name)
    return stateChain(sentence, name.roles.get(Role.chain) as ChainSlug, { start: name.start, end: name.end })
  })
  for (const name of destinations) if (name.roles.get(Role.chain) !== sentence.draft.chain) warnBridge(sentence, name)

  if (sentence.draft.chain) sentence.take(THERE, (_, { before }) => is(before, Role.token))
  sentence.take(ON_CHAIN, (_, { after }) => !is(after, Role.number, Role.unknown))
  sentence.take(VENUE, ({ lead, name }, phrase) => {
    if (
      !name ||
      (is(name, Role.token) &&
        !is(lead, Role.on) &&
        !/^(via|through)$/.test(lead?.text ?? '') &&
        (isSymbol(name) || tokensBesides(sentence, name) < 2))
    )
      return false
    return sentence.warn(
      'unread_words',
      phrase,
      `Plainswap trades through CoW Protocol and cannot send an order to ${sentence.quote(name)}.`,
    )
  })
}

function stateChain(sentence: Sentence, slug: ChainSlug, span: Span): void {
  if (sentence.draft.chain && sentence.draft.chain !== slug) warnBridge(sentence, span)
  else sentence.state('chain', slug, 'chain', span)
}

function warnBridge(sentence: Sentence, span: Span): void {
  const { chain } = sentence.draft
  const here = chain ? networkBySlug(chain).name : 'one network'
  sentence.warn(
    'cross_chain',
    span,
    `Plainswap does not bridge to ${sentence.quote(span)}. Both tokens stay on ${here}.`,
  )
}

function warnUnsupported(sentence: Sentence, span: Span): void {
  sentence.warn('unsupported_chain', span, `Plainswap does not trade on ${sentence.quote(span)}.`)
}
