import { isNetworkFirst } from '../words/places.ts'
import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { isStable } from '../words/stablecoins.ts'
import { actionOf, does, is, isAmong, isAny, isSymbol, recast, type Term } from '../words/term.ts'
import { changes } from './legs.ts'
import { pattern } from './pattern.ts'
import type { Phrase, Sentence } from './sentence.ts'

const LEADS_TO_TOKEN = roleSet('number usd percent of worth own and verb for to with when per')
const SPENT_ON = pattern('on|at:lead token:name')

/** `spend 100 USDC on ETH` buys ETH, unless the sentence names another token to buy. */
export function keepTokenSpentOn(sentence: Sentence): void {
  const verb = sentence.terms.find((term) => does(term, 'spend', 'invest') || changes(term))
  if (!verb || / (into|in)$|^(offer|list)/.test(verb.text)) return
  // `dca ETH` has named what it buys.
  const object = sentence.terms[sentence.terms.indexOf(verb) + 1]
  if (actionOf(verb) === 'invest' && is(object, Role.token) && !isStable(object?.roles.get(Role.token))) return
  let isBought = sentence.terms.some((term, at) => {
    const [before, after] = [sentence.terms[at - 1], sentence.terms[at + 1]]
    if (is(term, Role.to, Role.for, Role.in))
      return (
        is(after, Role.token, Role.address, Role.number) && (!is(before, Role.verb, Role.weakVerb) || is(term, Role.to))
      )
    return does(term, 'buy', 'want', 'need') && !!after && !is(after, Role.pause) && !actionOf(after)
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
export function namesNetwork(
  sentence: Sentence,
  name: Term,
  lead: Term | undefined,
  { before, after }: Phrase,
): boolean {
  if (isSymbol(name) && name.text !== 'linea') {
    const standsAlone =
      !lead && (!before || is(before, Role.pause, Role.token)) && (!after || is(after, Role.pause, Role.verb))
    return (
      is(name, Role.chain) &&
      (standsAlone || is(lead, Role.at)) &&
      tokensBesides(sentence, name) >= 2 &&
      !(before?.text === ',' && name.text === 'eth') &&
      !before?.text.endsWith("'s") &&
      !is(sentence.terms[sentence.terms.indexOf(name) - 2], Role.weakVerb)
    )
  }
  const isSpare = tokensBesides(sentence, name) >= 2
  // `$275 into LINK, Arbitrum`, `sell 2 WETH linea`.
  if (
    !lead &&
    !after &&
    (before?.text === ',' || is(before, Role.token)) &&
    isNetworkFirst(name) &&
    tokensBesides(sentence, name) > 0
  )
    return true
  if (is(after, Role.token)) return !is(before, Role.number) || isNetworkFirst(name)
  if (is(lead, Role.to))
    return (
      isNetworkFirst(name) ||
      isSpare ||
      (!!sentence.draft.chain && is(name, Role.chain) && name.roles.get(Role.chain) !== sentence.draft.chain)
    )
  if (is(lead, Role.from)) return isNetworkFirst(name) || isSpare || is(before, Role.token)
  if (isAny(lead, [Role.in, Role.at, Role.over, Role.within, Role.with])) return isNetworkFirst(name) || isSpare
  return !lead && isSpare && !isAmong(before, LEADS_TO_TOKEN)
}

export function tokensBesides(sentence: Sentence, name: Term): number {
  const others = sentence.terms.filter(
    (term, at) => term !== name && is(term, Role.token, Role.address) && !is(sentence.terms[at - 1], Role.on),
  )
  const symbols = new Set(others.map((term) => term.roles.get(Role.token) ?? term.text))
  return symbols.size + (sentence.terms.some((term) => term.roles.get(Role.verb)?.endsWith('wrap')) ? 1 : 0)
}
