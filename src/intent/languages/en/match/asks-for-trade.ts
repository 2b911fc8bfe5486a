import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getAction, type Term } from '../../../engine/term.ts'
import { isBroken } from '../../../frame.ts'
import { CORE_ADDRESSES } from '../../../symbols.ts'
import { wants } from '../words/lexicon.ts'
import { getBreaks, type Mention } from './mentions.ts'

// Requests that use the words of a trade and ask for something else. They are known by how they open, in words that
// are mostly filler, so these tests read the text and not the terms.

const opening = (...parts: RegExp[]) => {
  const whole = new RegExp(`^${parts.map(({ source }) => source).join('')}`, 'i')
  return (text: string) => whole.test(text)
}

const A_FEW_WORDS = /((?!and|then)[\w/]+\s+){0,3}/
const AND_NOTHING_MORE = /\b(?!.*\b(and|then)\b)/

/** A single question of fact: `do I need ETH for gas?`, `are whales selling ETH?`. */
const asksYesOrNo = opening(
  /\s*((do|will)\s+(i|we)\s+(need|have)|(how\s+)?does|do\s+you\s+support|has|are(?!\s+you)|is(?!\s+(it|there)))/,
  /\s+[^\s?,;.\d][^?,;.\d]*\?*\s*$/,
)

/** `show my open orders`, `what is the status of my swap`, `edit my DCA`. */
const managesOrder = opening(
  /\W*(\S+\s+){0,3}(show|list|view|track|check|change|close|edit|move|replace|delete|resume|status\s+of)\s+/,
  /(me\s+)?(all\s+)?(my|our|(?=swaps|trades|orders))\s*/,
  A_FEW_WORDS,
  /(orders?|swaps?|trades?|dca|twap)/,
  AND_NOTHING_MORE,
)

const FACTS = /details|address|contract|ticker|symbol|trades|swaps|spread|twap|pairs|prices|volume|value|tax|signal/

/** `get the contract address for USDC`, `list tokens I can swap`. */
const looksUp = opening(
  /\W*(please\s+)?(get|find|fetch|show|list|grab|what(.?s|\s+is))\s+/,
  A_FEW_WORDS,
  new RegExp(`(${FACTS.source}|loan|proposal|transaction|(?<=(available|list|all)\\s+)tokens)`),
  AND_NOTHING_MORE,
)

const REQUESTS = /\b(i|i'?m|we|you|u|me|please|pls|plz|let'?s|wanna|want)\b/i

const isNamed = ({ asset }: Mention) => fits(asset, 'token|address|cashtag')

interface Said {
  mentions: Mention[]
  unread: Term[]
  hasPricedToken: boolean
}

/** Whether the sentence asks for a trade at all, rather than refusing, recalling or asking about one. */
export function asksForTrade(sentence: Sentence, { mentions, unread, hasPricedToken }: Said): boolean {
  const named = mentions.filter(isNamed)
  const hasSize = mentions.some((mention) => mention.size && (mention.asset || !mention.isListed || named.length > 0))
  if (asksYesOrNo(sentence.text) || managesOrder(sentence.text)) return false
  const isOrder = sentence.has('quote') || (named.length > 1 && named.some((mention) => mention.size))
  if (!isOrder && looksUp(sentence.text)) return false
  if (onlyTalks(sentence, mentions, unread)) return false
  if (sentence.has('verb')) {
    const swapsUnknowns =
      mentions.length > 1 && mentions.every((mention) => mention.asset && fits(mention.verb, '.swap'))
    return (
      hasLiveVerb(sentence.terms) &&
      !recallsTrade(sentence, unread) &&
      !unread.some((term) => term.text === 'history') &&
      (named.length > 0 || hasSize || hasPricedToken || swapsUnknowns)
    )
  }
  // In `put it in ETH and lend the rest`, the other action follows a trade.
  const tradeEnd = named[1]?.lead && named[1].verb ? named[1].head.end : Number.POSITIVE_INFINITY
  // What another clause denies or recalls is reported, and does not undo `move 4 WETH to USDC`.
  const [sold, bought] = named.slice(-2)
  const isPlainOrder = !!sold?.size && fits(bought?.lead, 'to|for')
  const isApart = (term: Term) =>
    isPlainOrder &&
    !!sold &&
    !!bought &&
    (isBroken(getBreaks(sentence), term, sold.verb ?? sold.head) || isBroken(getBreaks(sentence), bought.head, term))
  const isOther = (term: Term) =>
    (fits(term, 'past|not|ask') || (fits(term, 'otherAction') && term.start < tradeEnd)) && !isApart(term)
  if (named.length === 0 || unread.some(isOther)) return false
  if (sentence.draft.type !== 'market')
    return (
      hasSize ||
      (named.length > 1 && fits(named[1]?.lead, 'to')) ||
      (unread.length === 0 && mentions.some((mention) => mention.verb || mention.lead))
    )

  // `pay bob.eth 45 USDC for dinner`.
  if (named.length === 1 && named[0]?.verb?.text === 'pay' && (sentence.draft.recipient || sentence.has('ens')))
    return false
  if (named.some((mention) => isPayee(sentence, mention))) return false

  if (hasSize && named.length > 2 && mentions[0]?.verb?.text === 'split') return true
  const isDirected = mentions.some(
    (mention, at) => at > 0 && ((mention.lead && !fits(mention.lead, 'of')) || (mention.verb && mention.isObject)),
  )
  const isPair = mentions.filter((mention) => mention.asset || fits(mention.size, 'usd|percent')).length > 1
  if (isPair && hasSize) {
    const isHolding = mentions.every((mention) => fits(mention.verb, '.have') && !fits(mention.lead, 'to|for|howMuch'))
    const isOrdered = wants(mentions[0]?.verb) && !mentions[0]?.size && named.length === 1 && unread.length === 0
    return (
      !isHolding &&
      (isDirected || isOrdered || sentence.has('howMuch') || (unread.length === 0 && !mentions.at(-1)?.size))
    )
  }
  if (sentence.has('quote')) return named.length > 1
  if (
    unread.length > 0 ||
    sentence.has('balance|cost') ||
    named.length < mentions.filter((mention) => mention.asset).length
  )
    return false
  if (isPair)
    return (
      mentions.some(
        (mention) =>
          fits(mention.lead, 'to|for|with') ||
          (fits(mention.lead, 'in') && mention.verb) ||
          (mention !== mentions[0] && mention.verb && mention.isObject),
      ) && !mentions.every((mention) => fits(mention.verb, '.have'))
    )
  const [only] = named
  if (fits(only?.verb, '.invest') && fits(only?.size, 'usd')) return true
  return (
    fits(only?.verb, '.want|.need') &&
    !only?.isOwned &&
    !sentence.has('howMuch') &&
    (!sentence.draft.recipient || /\bsend\b/i.test(sentence.text)) &&
    sentence.warnings.length === 0
  )
}

/**
 * News and opinion: `my barber is buying DOGE`, `whale swaps 12,000 ETH for USDC`. Nobody is told to trade, and there
 * are words that no order has, so the reading would have carried warnings anyway.
 */
function onlyTalks(sentence: Sentence, mentions: Mention[], unread: Term[]): boolean {
  const named = mentions.filter(isNamed)
  const { terms, text } = sentence
  const at = terms.findIndex((term) => fits(term, 'verb'))
  const verb = terms[at] ?? terms.find(getAction)
  // `3 parts of my TWAP executed`.
  if (named.length === 0 && fits(terms[at - 1], 'own')) return true
  const strange = unread.filter((term) => fits(term, 'unknown|mood|person|caveat'))
  const strangeCount = strange.length + mentions.filter((mention) => fits(mention.asset, 'unknown')).length
  if (strangeCount === 0) return false
  const before = verb && terms[terms.indexOf(verb) - 1]
  if (verb && /[^s]s$/.test(verb.text) && fits(before, 'unknown')) return true
  if (!verb)
    return named.length < 2 && sentence.draft.type !== 'market' && !named.some((mention) => fits(mention.size, 'usd'))
  const isTold = !verb.text.endsWith('ing') && fits(before, '$|pause|and|limit')
  const isRequest = isTold || REQUESTS.test(text.slice(0, verb.start))
  return !isRequest && strangeCount > 1 && !(named.length > 1 && named.some((mention) => mention.size))
}

/** A verb of trading that is not negated or asked about in its own clause. */
function hasLiveVerb(terms: Term[]): boolean {
  let isDenied = false
  // `cancel my order and sell …` goes on to a trade, where `do not buy and sell …` does not.
  const isCancelling = fits(terms[0], "'cancel|'approve")
  for (const term of terms) {
    if (fits(term, 'verb') && !isDenied) return true
    if (fits(term, 'pause') || fits(term, "'so|'but") || (term.text === 'and' && isCancelling)) isDenied = false
    else
      isDenied ||=
        fits(term, 'not|ask') || fits(term, "'cancel|'approve|'revoke|'pause|'hold_off|'forget|'undo|'imagine")
  }
  return false
}

/** `my swap from USDC to ETH failed`: the only verb is a noun, and something happened to it. */
function recallsTrade(sentence: Sentence, unread: Term[]): boolean {
  if (unread.length === 0) return false
  const [verb, another] = sentence.filter('verb')
  if (!verb || another || !unread.some((term) => term.start > verb.start && fits(term, 'past|ask|setback')))
    return false
  return /\b(the|my|that|last)\s+$/i.test(sentence.text.slice(0, verb.start))
}

/** With no verb of trading, `5 USDC to 0x…` is a payment, unless the address is known or said to be a token. */
function isPayee(sentence: Sentence, { asset, lead, verb, isObject }: Mention): boolean {
  if (!asset || !fits(asset, 'address') || sentence.has('quote|howMuch')) return false
  const isGiven = fits(lead, 'to') && fits(verb, '.spend|.swap|.invest')
  const isToken =
    /token\s+(at\s+)?0x|contract|\bca\b/i.test(sentence.text) ||
    CORE_ADDRESSES.some(({ address }) => address === asset.text)
  return isGiven || (!isToken && (fits(lead, "'to|'for|'from") || (isObject && verb?.text === 'pay')))
}
