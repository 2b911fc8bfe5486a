import { Role } from '../words/role.ts'
import { actionOf, is, isMute, symbolOf, type Term } from '../words/term.ts'
import { namesNetwork } from './binding.ts'
import { has } from './clauses.ts'
import { networkIn } from './holdings.ts'

/** What the order's own clause says, which decides what a remark may leave out. */
export interface Order {
  symbols: Set<string | undefined>
  hasVerb: boolean
  network?: string
  /** `swap it there`: the network was named earlier. */
  pointsThere: boolean
  /** Whether it has a pronoun or preposition that another clause may have to complete. */
  isOpen: boolean
  /** `I heard of ZORP, buy it with 50 USDC`: a strange word is the token. */
  needsName: boolean
  /** `sell it`, `swap them`: what is sold was named earlier. */
  sellsPronoun: boolean
}

export function describeOrder(words: Term[], sentence: Term[]): Order {
  const named = words.filter((term, at) => symbolOf(term) && !namesNetwork(term, words[at - 1])).map(symbolOf)
  if (words.some((term) => term.roles.get(Role.verb) === 'unwrap')) named.push(named[0]?.slice(1))
  return {
    symbols: new Set(named),
    hasVerb: has(words, Role.verb, Role.quote),
    network: networkIn(words)[1]?.roles.get(Role.chain),
    pointsThere: words.some((term, at) => term.text === 'there' && (!words[at + 1] || is(words[at - 1], Role.token))),
    isOpen: has(words, Role.pronoun, Role.to, Role.for, Role.with, Role.in) || is(words.at(-1), Role.worth),
    sellsPronoun: words.some((term, at) => isSellingPronoun(term, words.slice(at + 1, at + 4))),
    needsName:
      (has(words, Role.pronoun) || is(words.at(-1), Role.worth) || words.some(lacksObject)) &&
      sentence.filter(symbolOf).length < 2,
  }
}

function isSellingPronoun(verb: Term, following: Term[]): boolean {
  const object = following.find((term) => !is(term, Role.all, Role.percent, Role.of))
  return is(object, Role.pronoun) && /^(sell|swap|invest|spend)$/.test(actionOf(verb) ?? '')
}

/** `buy some with 20 USDC`. */
function lacksObject(verb: Term, at: number, words: Term[]): boolean {
  return (
    is(verb, Role.verb) &&
    is(
      words.slice(at + 1).find((term) => !isMute(term)),
      Role.with,
      Role.for,
      Role.to,
    )
  )
}
