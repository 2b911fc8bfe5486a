import type { CommandFrame, TradeFound } from '../../../command-frame.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import type { Term } from '../../../engine/term.ts'
import { CommandSentence } from './command-sentence.ts'
import { lexCommand } from './lex-command.ts'
import { matchBalance, matchPrice } from './lookups.ts'
import { matchCancel, matchOrders } from './selection.ts'
import { matchUnsupported } from './unsupported.ts'

/** How many terms of a question may be unread before it is more likely some other question. */
const MOST_UNREAD = 2

/** The command that a sentence states, given its terms as `lex` found them. Undefined where a trade is the better reading. */
export function matchCommand(tradeTerms: Term[], text: string, trade: TradeFound): CommandFrame | undefined {
  const mayNameOrders = contains(tradeTerms, 'order|parts|limit|twap') && !contains(tradeTerms, 'number|usd|percent')
  if (trade === 'clean' && !mayNameOrders) return undefined
  const terms = lexCommand(text, tradeTerms)
  const said = terms.filter((term) => !fits(term, 'filler|interjection|pause'))
  const attempt = (match: (sentence: CommandSentence) => CommandFrame | undefined) =>
    match(new CommandSentence(text, [...terms]))

  const cancel = attempt(matchCancel)
  if (cancel) return trade === 'none' || isOnlyCancel(cancel, said) ? cancel : undefined
  // `close all orders` and `ETH sell orders` have the words of a sale.
  const matchers = trade === 'clean' ? [matchOrders] : [matchOrders, matchBalance, matchPrice]
  const questions = isStatement(terms) ? [] : matchers.flatMap((match) => attempt(match) ?? [])
  const whole = questions.find(({ warnings }) => warnings.length === 0)
  if (whole || trade === 'clean') return whole

  const unsupported = attempt(matchUnsupported)
  if (unsupported) return trade === 'none' || isOnlyTopic(unsupported, said, tradeTerms) ? unsupported : undefined
  // `get the price of ETH using Pyth` has the words of a purchase.
  const mayAsk = trade === 'none' || (fits(said[0], 'show') && fits(said[1], "'price") && !contains(said, 'verb|order'))
  return mayAsk ? questions.find((question) => isPlainQuestion(question, said)) : undefined
}

/** `remove my sell order for 2 ETH` is no sale, where `cancel my order and buy ETH` goes on to a trade. */
function isOnlyCancel({ warnings }: CommandFrame, said: Term[]): boolean {
  const [verb, next] = said
  const opens = fits(verb, 'cancel') && (verb?.roles.get('cancel') === 'plain' || fits(next, 'own'))
  const goesOn = contains(said, 'balance') || warnings.some(({ code }) => code === 'several_actions.secondCommand')
  return warnings.length === 0 || (opens && !goesOn)
}

/** `long ETH with 100 USDC` only looks like a trade, where `buy ETH and stake it` has one. */
function isOnlyTopic({ warnings: [topic] }: CommandFrame, said: Term[], tradeTerms: Term[]): boolean {
  const verbs = tradeTerms.filter((term) => fits(term, 'verb'))
  const tokens = said.filter((term) => fits(term, 'token'))
  const isOneClause = !said.some((term) => fits(term, 'and')) && verbs.length < 2
  const opens = topic?.span.start === said.find((term) => !fits(term, "all|number|'go|'x"))?.start
  switch (topic?.code) {
    case 'unsupported_action.futures':
      return (
        isOneClause && !contains(said, "'spot") && (opens || tokens.length < 2 || contains(said, "'leverage|'perps"))
      )
    case 'unsupported_action.nft':
      return isOneClause && (opens || contains(said, "'nft|'nfts")) && tokens.length < 2
    // It may be a bridge, or a swap with a recipient.
    case 'unsupported_action.transfer':
      return opens && verbs.length === 0 && tokens.length < 2 && !contains(said, 'chain|otherChain')
    case 'unsupported_action.rebalance':
      return opens && verbs.length === 0
    default:
      return opens && verbs.length === 0 && tokens.length < 2 && topic?.code !== 'unsupported_action.stop'
  }
}

/** `my order went through` tells, where `did my order go through` and `order status` ask. */
function isStatement(terms: Term[]): boolean {
  const opensClause = (at: number) => fits(terms[at - 1], '^|filler') && !fits(terms[at - 1], "'i|'we|'you")
  if (contains(terms, "show|howMuch|'?") || terms.some((term, at) => fits(term, 'copula') && opensClause(at)))
    return false
  return (
    contains(terms, "copula|held|'went_through|'worked|'failed") ||
    (contains(terms, "'i") && contains(terms, 'status') && !contains(terms, "'status|'history"))
  )
}

/** With words unread it may be talk about prices or orders, unless it opens as a question and little is left. */
function isPlainQuestion({ request, warnings, entities }: CommandFrame, said: Term[]): boolean {
  if (contains(said, 'not|ask')) return false
  const unread = said.filter((term) =>
    warnings.some(
      ({ code, span }) => code === 'unread_words.command' && span.start <= term.start && term.end <= span.end,
    ),
  )
  const isNamed = request.kind === 'orders' || entities.some(({ type }) => type === 'command')
  return unread.length === 0 || (isNamed && unread.length <= MOST_UNREAD && fits(said[0], 'show|howMuch|copula'))
}
