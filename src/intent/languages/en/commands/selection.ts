import type { CommandFrame } from '../../../command-frame.ts'
import { type OrderType, otherSide, type Side, withoutAbsent } from '../../../draft.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, spanning, type Term } from '../../../engine/term.ts'
import type { OrderSelection } from '../../../request.ts'
import type { CommandSentence } from './command-sentence.ts'

/** `cancel my ETH buys`. Any word that may narrow it and fills no field gets a warning. */
export function matchCancel(sentence: CommandSentence): CommandFrame | undefined {
  sentence.take("$ { 'no|'nah pause }")
  const [verb] = sentence.filter('cancel')
  if (!verb || sentence.hasBefore(verb, 'not|ask|when|show|amendment|verb')) return undefined
  // `did you cancel it?` asks for nothing.
  if (sentence.hasBefore(verb, 'copula') && !sentence.hasBefore(verb, 'interjection|pause')) return undefined
  if (!hasOrdersAsObject(sentence, verb)) return undefined
  sentence.mark('command', 'cancel', verb)

  const last = sentence.terms.at(-1) as Term
  sentence.look('caveat|not:word', ({ word = last }) =>
    sentence.warn('unsupported_condition.except', spanning(word, last)),
  )
  sentence.look('when:word', ({ word = last }) =>
    sentence.warn('unsupported_condition.cancelLater', spanning(word, last)),
  )
  // `and sell LINK` is a trade, and `and my LINK buys` is another selection.
  sentence.look(
    'order|twap|limit|cancel _ { and|pause own|all|filler? verb|order|twap|limit|cancel|token:next }',
    ({ next = last }) => {
      const isSecond =
        fits(next, 'verb|cancel') || sentence.terms.some((term) => term.start >= next.start && namesOrders(term))
      const isFirstWhole = sentence.hasBefore(next, 'order|twap|limit') || !sentence.hasBefore(next, 'token|verb')
      if (isSecond && isFirstWhole) sentence.warn('several_actions.secondCommand', spanning(next, last))
    },
  )
  // `cancel that` and `the order I just placed` point at one order, which only `last` can do.
  if (!sentence.has('last')) {
    sentence.take('recalled', (_, phrase) => sentence.warn('ambiguous.whichOrder', phrase))
    if (!sentence.has('all|token|twap|limit'))
      sentence.take("cancel { 'it|'that|'this }", (_, phrase) => sentence.warn('ambiguous.whichOrder', phrase))
  }
  sentence.look("last ~ 'orders|'trades|'swaps|'buys|'sells", (_, phrase) =>
    sentence.warn('ambiguous.whichOrder', phrase),
  )
  sentence.look('and|pause filler? { show:next }', ({ next = last }) =>
    sentence.warn('several_actions.secondCommand', spanning(next, last)),
  )
  // Alone, `one` counts.
  sentence.look("cancel filler? { 'one:one }", ({ one }) => sentence.recast(one, 'number'))
  sentence.drop(verb)
  const selection = takeSelection(sentence, 'doubt')
  sentence.take("{ 'are|'is } all|$")
  if (selection.type === 'twap') sentence.skip("'parts")
  sentence.skip("order|all|own|pronoun|of|for|to|in|on|slash|and|pause|filler|interjection|'have")
  return sentence.finish({ kind: 'cancel', ...selection })
}

/** Not so in `cancel my alert`, `drop a limit order` or `stop buying`. */
function hasOrdersAsObject(sentence: CommandSentence, verb: Term): boolean {
  const rest = sentence.terms.filter((term) => term.start > verb.start)
  const noun = rest.find(namesOrders)
  if (verb.roles.get('cancel') === 'plain') {
    const object = rest.find((term) => !fits(term, 'own|all|filler'))
    return !!noun || !(sentence.has('otherAction') || (fits(object, 'unknown') && !contains(rest, "'one|'ones")))
  }
  if (!noun || fits(rest[0], "'a|'an") || contains(rest.slice(0, rest.indexOf(noun)), 'pause')) return false
  return contains(rest, 'order|twap') || contains(rest, 'own|all')
}

/** `how is my TWAP going?` */
export function matchOrders(sentence: CommandSentence): CommandFrame | undefined {
  sentence.look("own last? { 'bridge:word }", ({ word }) => sentence.recast(word, 'order'))
  const noun = sentence.terms.find(namesOrders)
  if (!noun) return undefined
  // Else `swap` or `limit order` may be the start of a trade.
  const isExisting =
    sentence.hasBefore(noun, 'own|last|recalled') ||
    /^(what|did)/.test(noun.text) ||
    sentence.has("status|held|'pending|'active|'outstanding") ||
    sentence.terms.some((term) => namesOrders(term) && term.text.endsWith('s'))
  // `buy` and `sell` name an order in `my ETH buy` and `sell orders`, and otherwise give one.
  const clause = sentence.terms.slice(0, sentence.terms.indexOf(noun))
  const isOwned = fits(
    clause.findLast((term) => fits(term, 'own|last|pause')),
    'own|last',
  )
  const isTold = fits(noun, "'buy|'sell") && !isOwned && !fits(sentence.beside(noun, 1), 'order|limit|and|slash')
  if (!isExisting || isTold) return undefined
  const otherWallet = sentence.refuseOtherWallet()
  if (otherWallet) return otherWallet

  // The list has the newest first, and shows what became of each.
  sentence.take("last|recalled number|period|'few")
  sentence.take("{ last } ~ 'orders|'trades|'swaps|'buys|'sells")
  const selection = takeSelection(sentence, 'chain')
  // In `my DCA` and `my buys`, the noun is already marked as a field.
  if (!sentence.entities.some(({ start }) => start === noun.start)) sentence.mark('command', 'orders', noun)
  sentence.skip("order|status|recalled|held|howMuch|wallet|'if|'not")
  return finishQuestion(sentence, { kind: 'orders', ...selection })
}

export function finishQuestion(sentence: CommandSentence, request: CommandFrame['request']): CommandFrame {
  sentence.skip('show|copula|all|own|pronoun|of|for|to|in|on|at|slash|and|pause|filler|interjection|mood')
  return sentence.finish(withoutAbsent(request))
}

const namesOrders = (term: Term) =>
  (fits(term, 'order|twap|limit') && !fits(term, "'one|'ones|'trading")) || fits(term, "'buy|'sell|'purchase|'sale")

function takeSelection(sentence: CommandSentence, onName: 'chain' | 'doubt'): OrderSelection {
  const chain = sentence.takeNetwork(onName)
  // In lower case, it is as likely a word such as `oldest`.
  sentence.look(
    'unknown:name',
    ({ name }) => name && /^[A-Z]{2,}\d*$/.test(sentence.raw(name)) && sentence.recast(name, 'cashtag'),
  )
  sentence.take("token { 'market|'pair } !order|verb")
  sentence.take("twap { 'strategy|'position|'positions }")
  // To most people any order is a swap, so only `market` names that type.
  const type = takeOne<OrderType>(sentence, 'orderType', sentence.filter("limit|twap|frequency|'market"), (term) =>
    fits(term, 'limit') ? 'limit' : fits(term, "'market") ? 'market' : 'twap',
  )
  const side = takeSide(sentence)
  const [last] = sentence.skip('last')
  if (last) sentence.mark('last', 'true', last)
  const tokens = sentence.takeTokens().flatMap(({ term, token }) => {
    if (token) sentence.mark('token', token, term)
    return token ?? []
  })
  return withoutAbsent({ tokens: tokens[0] ? [...new Set(tokens)] : undefined, chain, type, side, last: last && true })
}

/** The side of the first token. */
function takeSide(sentence: CommandSentence): Side | undefined {
  const [first] = sentence.filter('token')
  // `buy and sell orders` are all of them.
  sentence.take('verb:one and|slash verb:other', ({ one, other }) => getAction(one) !== getAction(other))
  const stated = takeOne(sentence, 'side', sentence.filter('verb'), (verb) => {
    const [before, object] = [sentence.beside(verb, -1), sentence.beside(verb, 1)]
    // `my USDC order to buy ETH` sells USDC.
    const isOfOther = fits(object, 'token') && object !== first && before !== first
    return isOfOther ? otherSide(getAction(verb) as Side) : (getAction(verb) as Side)
  })
  let implied: Side | undefined
  sentence.look('token:sold to token', ({ sold }) => {
    if (sold === first) implied = 'sell'
  })
  sentence.look("'into token:bought", ({ bought }) => {
    implied = bought === first ? 'buy' : 'sell'
  })
  return stated ?? implied
}

/** Takes terms that state one field, and warns of any that gives it a second value. */
function takeOne<Value extends string>(
  sentence: CommandSentence,
  type: 'orderType' | 'side',
  terms: Term[],
  getValue: (term: Term) => Value,
): Value | undefined {
  const values = terms.map(getValue)
  for (const [at, term] of terms.entries()) {
    if (values[at] !== values[0]) sentence.warn('ambiguous.disagrees', term)
    else if (at === 0) sentence.mark(type, values[0] as Value, term)
  }
  // `take profit` has both a type and a side.
  sentence.drop(...terms.filter((term) => type === 'side' || !fits(term, 'verb')))
  return values[0]
}
