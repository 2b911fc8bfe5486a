import type { CommandFrame } from '../../../command-frame.ts'
import { fits } from '../../../engine/pattern.ts'
import { getDecimal } from '../../../engine/term.ts'
import type { CommandSentence } from './command-sentence.ts'
import { finishQuestion } from './selection.ts'

/** `how much USDC do I have on Base?` */
export function matchBalance(sentence: CommandSentence): CommandFrame | undefined {
  // In lower case it is short for `balance` more often than it is Balancer's token.
  if (!sentence.has('balance|held|price|worth|howMuch'))
    sentence.look("'bal:word", ({ word }) => word && sentence.raw(word) === 'bal' && sentence.recast(word, 'balance'))
  const isAsked =
    sentence.has('show|howMuch') ||
    fits(
      sentence.terms.find((term) => !fits(term, 'interjection|pause')),
      'copula',
    )
  const isOwn =
    (sentence.has('own') || sentence.has("'wallet")) &&
    sentence.filter('token').filter((term) => !fits(sentence.beside(term, -1), 'on')).length < 2 &&
    (sentence.has('wallet|worth') || sentence.has('token|howMuch'))
  const [cue] = sentence.has('balance')
    ? sentence.filter('balance')
    : isAsked && sentence.has('held')
      ? sentence.filter('held')
      : isOwn && (isAsked || !sentence.has('token') || sentence.has('worth'))
        ? sentence.filter('own|wallet')
        : []
  if (!cue) return undefined
  const otherWallet = sentence.refuseOtherWallet()
  if (otherWallet) return otherWallet
  if (!fits(cue, 'own|wallet')) sentence.mark('command', 'balance', cue)

  sentence.look('balance|held _ { and howMuch|show:next }', ({ next }, phrase) =>
    sentence.warn('several_actions.secondCommand', { ...(next ?? phrase), end: sentence.text.length }),
  )
  // With several networks or tokens named, the answer is every balance.
  sentence.take('on chain pause|and on? chain')
  const chain = sentence.takeNetwork('chain')
  sentence.expectToken("howMuch|own { unknown:name } copula|held|'balance")
  const [named, another] = sentence.takeTokens()
  const token = another ? undefined : named?.token
  if (named && token) sentence.mark('token', token, named.term)
  sentence.skip("balance|wallet|held|howMuch|worth|dollar|'today|'doing|'status|'last|'latest|'contract|'address")
  return finishQuestion(sentence, { kind: 'balance', token, chain })
}

/** `what is ETH at?` */
export function matchPrice(sentence: CommandSentence): CommandFrame | undefined {
  const isAsked = sentence.has('show') && sentence.has("'hows|at|'doing|'today|'now|'right_now|'rn")
  let isMeasured = sentence.has('howMuch|dollar|per') || isAsked
  sentence.look('show copula? token in token', () => (isMeasured = true))
  const [cue] = sentence.has('price|worth')
    ? sentence.filter('price|worth')
    : isMeasured
      ? sentence.filter('token|cashtag')
      : []
  if (!cue) return undefined
  if (fits(cue, 'price|worth')) sentence.mark('command', 'price', cue)

  const chain = sentence.takeNetwork('token')
  if (!sentence.has('token|cashtag|address')) {
    sentence.expectToken('price|worth of|for { unknown:name } !unknown')
    sentence.expectToken('$|copula|show|filler { unknown:name } price|worth')
  }
  sentence.take("token _ { 'from|'using|'on token|venue|unknown }", (_, phrase) =>
    sentence.warn('unread_words.priceSource', phrase),
  )
  // A price is that of one token.
  sentence.take(
    "{ number|'one:count } token",
    ({ count }) => !!count && (count.text === 'one' || getDecimal(count) === '1'),
  )
  sentence.take('{ number|usd } of|worth? token', (_, phrase) => sentence.warn('unread_words.priceOfOne', phrase))
  sentence.take('otherCurrency', (_, phrase) => sentence.warn('unknown_token.currency', phrase))
  // `the USDC price of ETH` and `USDC per ETH` name the unit first.
  let isUnitFirst = false
  sentence.look('token price|worth of|for token', () => (isUnitFirst = true))
  sentence.look('token per token', () => (isUnitFirst = true))
  sentence.look('howMuch token ~ token', () => (isUnitFirst = true))
  if (!sentence.has("'between"))
    sentence.look('token { and|pause token|cashtag:second }', ({ second }, phrase) =>
      sentence.warn('several_actions.secondPriced', second ?? phrase),
    )

  const named = sentence.takeTokens()
  const [priced, unit, third] = isUnitFirst ? named.reverse() : named
  if (third) sentence.warn('several_actions.secondPriced', third.term)
  const isUnit =
    !!unit && !sentence.warnings.some(({ span }) => span.start === unit.term.start) && unit.token !== priced?.token
  if (priced?.token) sentence.mark('token', priced.token, priced.term)
  if (isUnit && unit.token) sentence.mark('priceIn', unit.token, unit.term)
  sentence.skip(
    "price|worth|dollar|howMuch|per|last|'today|'todays|'doing|'token|'coin|'crypto|'one|'contract|'address",
  )
  return finishQuestion(sentence, { kind: 'price', token: priced?.token, in: isUnit ? unit.token : undefined, chain })
}
