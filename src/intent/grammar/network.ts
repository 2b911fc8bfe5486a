import { type ChainSlug, networkById, networkBySlug } from '../../market/networks.ts'
import type { Span } from '../reading.ts'
import { isNetworkFirst } from '../words/places.ts'
import { Role } from '../words/role.ts'
import { STABLECOINS } from '../words/stablecoins.ts'
import { actionOf, is, isAny, isSymbol, recast, type Term } from '../words/term.ts'
import { changes } from './legs.ts'
import { pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'

const BY_ID = pattern('on|in|with? chainId:label number:id')
const SWITCH_TO = pattern("'switch|'go|'change|'head|'hop network? to chain:name network? and|pause")
const RULED_OUT = pattern("on chain:name network? pause|and? 'not:word on?:lead chain:other")
const PLAINLY_NAMED = pattern('on chain:name network?')
const ON_CHAIN = pattern("on 'chain")
const THERE = pattern("'there")
const SPENT_ON = pattern('on|at:lead token:name')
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
    if (!name) return false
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

/** `spend 100 USDC on ETH` buys ETH, unless the sentence names another token to buy. */
function keepTokenSpentOn(sentence: Sentence): void {
  const verb = sentence.terms.find((term) => /^(spend|invest)$/.test(actionOf(term) ?? '') || changes(term))
  if (!verb || / (into|in)$|^(offer|list)/.test(verb.text)) return
  // `dca ETH` has named what it buys.
  const object = sentence.terms[sentence.terms.indexOf(verb) + 1]
  if (actionOf(verb) === 'invest' && is(object, Role.token) && !STABLECOINS.has(object?.roles.get(Role.token) ?? ''))
    return
  let isBought = sentence.terms.some((term, at) => {
    const [before, after] = [sentence.terms[at - 1], sentence.terms[at + 1]]
    if (is(term, Role.to, Role.for, Role.in))
      return (
        is(after, Role.token, Role.address, Role.number) && (!is(before, Role.verb, Role.weakVerb) || is(term, Role.to))
      )
    return /^(buy|want|need)$/.test(actionOf(term) ?? '') && !!after && !is(after, Role.pause) && !actionOf(after)
  })
  sentence.look(SPENT_ON, ({ lead, name }, { start, after }) => {
    const followsCondition = sentence.terms.some(
      (term) => is(term, Role.when) && term.start > verb.start && term.start < start,
    )
    if (!name || isBought || followsCondition || start < verb.end || is(after, Role.network) || isNetworkFirst(name))
      return
    const tokens = sentence.terms.filter((term) => is(term, Role.token, Role.address) && !isNetworkFirst(term))
    if (changes(verb) && (!isSymbol(name) || tokens.length !== 2)) return
    // Of `on ETH on LINK`, the one that can only be a token is the token.
    if (
      is(name, Role.chain) &&
      is(after, Role.on) &&
      !is(sentence.terms[sentence.terms.indexOf(name) + 2], Role.chain, Role.otherChain)
    )
      return
    sentence.replace(name, recast(name, name, Role.token, name.roles.get(Role.token)))
    if (lead) sentence.replace(lead, recast(lead, lead, Role.on))
    isBought = true
  })
}

/** For a name that could be either, with no `on` or `network` to mark it. */
function namesNetwork(sentence: Sentence, name: Term, lead: Term | undefined, { before, after }: Phrase): boolean {
  const isSpare = tokensBesides(sentence, name) >= 2
  if (isSymbol(name) && name.text !== 'linea') {
    const standsAlone =
      !lead && (!before || is(before, Role.pause, Role.token)) && (!after || is(after, Role.pause, Role.verb))
    return (
      is(name, Role.chain) &&
      isSpare &&
      (standsAlone || is(lead, Role.at)) &&
      !(before?.text === ',' && name.text === 'eth') &&
      !is(sentence.terms[sentence.terms.indexOf(name) - 2], Role.weakVerb)
    )
  }
  // `$275 into LINK, Arbitrum`.
  if (!lead && !after && before?.text === ',' && isNetworkFirst(name) && tokensBesides(sentence, name) > 0) return true
  if (is(after, Role.token)) return !is(before, Role.number) || isNetworkFirst(name)
  if (is(lead, Role.to))
    return (
      isNetworkFirst(name) ||
      isSpare ||
      (!!sentence.draft.chain && is(name, Role.chain) && name.roles.get(Role.chain) !== sentence.draft.chain)
    )
  if (is(lead, Role.from)) return isNetworkFirst(name) || isSpare || is(before, Role.token)
  if (isAny(lead, [Role.in, Role.at, Role.over, Role.within, Role.with])) return isNetworkFirst(name) || isSpare
  return (
    !lead &&
    isSpare &&
    !isAny(before, [
      Role.number,
      Role.usd,
      Role.percent,
      Role.of,
      Role.worth,
      Role.own,
      Role.and,
      Role.verb,
      Role.for,
      Role.to,
      Role.with,
      Role.when,
      Role.per,
    ])
  )
}

function tokensBesides(sentence: Sentence, name: Term): number {
  const others = sentence.terms.filter(
    (term, at) => term !== name && is(term, Role.token, Role.address) && !is(sentence.terms[at - 1], Role.on),
  )
  const symbols = new Set(others.map((term) => term.roles.get(Role.token) ?? term.text))
  return symbols.size + (sentence.terms.some((term) => term.roles.get(Role.verb)?.endsWith('wrap')) ? 1 : 0)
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
