import { type ChainSlug, networkById } from '../../../../market/networks.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Phrase, Sentence } from '../../../engine/sentence.ts'
import { getAction, getSymbol, isSymbol, recast, type Term } from '../../../engine/term.ts'
import { isStable } from '../../../symbols.ts'
import { isNetworkFirst } from '../words/lexicon.ts'
import { changes } from './mentions.ts'

/** Takes `on Base` before any rule that looks at a word's neighbours, so that none depends on where it stands. */
export function matchPlainNetwork(sentence: Sentence): void {
  // `on Base, not mainnet`.
  sentence.look(
    "{ on chain:name network? pause|and? 'not:word on?:lead chain:other } $|pause",
    ({ name, word, lead, other }) => {
      if (name?.roles.get('chain') !== other?.roles.get('chain')) sentence.drop(word, lead, other)
    },
  )
  sentence.take("'not on chain network?", (_, phrase) => sentence.warn('ambiguous.networkRefused', phrase))
  sentence.take('!chain|network { on chain:name network? } !chain|network|wallet|balance', ({ name }) => {
    return !!name && !fits(name, 'token') && stateChain(sentence, name)
  })
}

/** Reads where the trade happens. Many networks share a name with a token, so position decides. */
export function matchNetwork(sentence: Sentence): void {
  sentence.take('on|in|with? chainId:label number:id', ({ id }, phrase) => {
    if (fits(phrase.after, 'token') || fits(phrase.before, 'chain|otherChain')) return false
    const network = networkById(Number(id?.roles.get('number')))
    return network && id
      ? stateChain(sentence, recast(id, 'chain', network.slug))
      : sentence.warn('unsupported_chain.name', phrase)
  })
  sentence.take("'switch|'go|'change|'head|'hop network? to chain:name network? and|pause", ({ name }, phrase) => {
    // `sell my APE and go into ETH` buys it.
    if (!name || (fits(name, 'token') && !isNetworkFirst(name) && sentence.hasBefore(phrase, 'token'))) return false
    return stateChain(sentence, name)
  })
  keepTokenSpentOn(sentence)

  const destinations: Term[] = []
  sentence.take(
    'on|in|with|at|over|within|from|to|for?:lead own? network?:prefix chain|otherChain:name network?:suffix network? wallet|balance?:place',
    ({ lead, prefix, name, suffix, place }, phrase) => {
      // `on ETH/USDC` and `on ETH-USDC` name a pair.
      if (!name || (isSymbol(name) && /^[/-](usd|dai|w?btc|w?eth)/i.test(sentence.text.slice(name.end)))) return false
      const isMarked =
        fits(lead, 'on') ||
        (suffix && !fits(phrase.after, 'token|chain')) ||
        (prefix && !fits(prefix, 'chain')) ||
        fits(place, 'wallet')
      if (fits(name, 'token') && !isMarked && !namesNetwork(sentence, name, { lead, ...phrase })) return false
      // In `for Base ETH` and `my Base USDC` the words before the name belong to the token.
      const describesToken = fits(phrase.after, 'token') && !fits(lead, 'on|at|in')
      if (describesToken && phrase.start !== (prefix ?? name).start) return false
      if (!fits(name, 'chain')) return sentence.warn('unsupported_chain.name', name)
      if (fits(lead, 'to|for') || (describesToken && fits(phrase.before, 'to'))) return destinations.push(name)
      return stateChain(sentence, name)
    },
  )
  for (const name of destinations)
    if (name.roles.get('chain') !== sentence.draft.chain) sentence.warn('cross_chain.unclear', name)

  if (sentence.draft.chain) sentence.take("token { 'there }")
  sentence.take("{ on 'chain } !number|unknown")
  sentence.take("on|with|at|from|in:lead venue:name 'v2|'v3|'v4|'dex|'protocol|'finance?", ({ lead, name }, phrase) => {
    if (!name) return false
    const mayBeToken = fits(name, 'token') && !fits(lead, "on|'via|'through")
    if (mayBeToken && (isSymbol(name) || countOtherTokens(sentence, name) < 2)) return false
    return sentence.warn('unread_words.venue', phrase, { value: name })
  })
}

function stateChain(sentence: Sentence, name: Term): void {
  const slug = name.roles.get('chain') as ChainSlug
  if (sentence.draft.chain && sentence.draft.chain !== slug) sentence.warn('cross_chain.unclear', name)
  else sentence.state('chain', slug, { type: 'chain', span: name })
}

const LEADS_TO_TOKEN = 'number|usd|percent|of|worth|own|and|verb|for|to|with|when|per'

/** `spend 100 USDC on ETH` buys ETH, unless the sentence names another token to buy. */
function keepTokenSpentOn(sentence: Sentence): void {
  const verb = sentence.terms.find((term) => fits(term, '.spend|.invest') || changes(term))
  if (!verb || / (into|in)$|^(offer|list)/.test(verb.text)) return
  // `dca ETH` has named what it buys.
  const object = sentence.beside(verb, 1)
  if (fits(verb, '.invest') && fits(object, 'token') && !isStable(getSymbol(object))) return
  let isBought = sentence.terms.some((term, at) => {
    const [before, after] = [sentence.terms[at - 1], sentence.terms[at + 1]]
    if (fits(term, 'to|for|in'))
      return fits(after, 'token|address|number') && (!fits(before, 'verb|weakVerb') || fits(term, 'to'))
    return fits(term, '.buy|.want|.need') && !!after && !fits(after, 'pause') && !getAction(after)
  })
  sentence.look('on|at:lead token:name', ({ lead, name }, { start, after }) => {
    const followsCondition = sentence.terms.some(
      (term) => fits(term, 'when') && term.start > verb.start && term.start < start,
    )
    if (!name || isBought || followsCondition || start < verb.end || fits(after, 'network') || isNetworkFirst(name))
      return
    const tokens = sentence.terms.filter((term) => fits(term, 'token|address') && !isNetworkFirst(term))
    if (changes(verb) && (!isSymbol(name) || tokens.length !== 2)) return
    // Of `on ETH on LINK`, the one that can only be a token is the token.
    if (fits(name, 'chain') && fits(after, 'on') && !fits(sentence.beside(name, 2), 'chain|otherChain')) return
    sentence.recast(name, 'token', getSymbol(name))
    sentence.recast(lead, 'on')
    isBought = true
  })
}

/** For a name that could be either, with no `on` or `network` to mark it. */
function namesNetwork(sentence: Sentence, name: Term, { lead, before, after }: Phrase & { lead?: Term }): boolean {
  const others = countOtherTokens(sentence, name)
  const isSpare = others >= 2
  if (isSymbol(name) && name.text !== 'linea') {
    const standsAlone = !lead && fits(before, '$|pause|token') && fits(after, '$|pause|verb')
    return (
      fits(name, 'chain') &&
      (standsAlone || fits(lead, 'at')) &&
      isSpare &&
      !(before?.text === ',' && name.text === 'eth') &&
      !before?.text.endsWith("'s") &&
      !fits(sentence.beside(name, -2), 'weakVerb')
    )
  }
  // `$275 into LINK, Arbitrum`, `sell 2 WETH linea`.
  if (!lead && !after && fits(before, "token|',") && isNetworkFirst(name) && others > 0) return true
  if (fits(after, 'token')) return !fits(before, 'number') || isNetworkFirst(name)
  if (fits(lead, 'to'))
    return (
      isNetworkFirst(name) ||
      isSpare ||
      (!!sentence.draft.chain && fits(name, 'chain') && name.roles.get('chain') !== sentence.draft.chain)
    )
  if (fits(lead, 'from')) return isNetworkFirst(name) || isSpare || fits(before, 'token')
  if (fits(lead, 'in|at|over|within|with')) return isNetworkFirst(name) || isSpare
  return !lead && isSpare && !fits(before, LEADS_TO_TOKEN)
}

function countOtherTokens(sentence: Sentence, name: Term): number {
  const others = sentence.terms.filter(
    (term, at) => term !== name && fits(term, 'token|address') && !fits(sentence.terms[at - 1], 'on'),
  )
  const symbols = new Set(others.map((term) => getSymbol(term) ?? term.text))
  return symbols.size + (sentence.terms.some((term) => term.roles.get('verb')?.endsWith('wrap')) ? 1 : 0)
}
