import { fits } from '../../../engine/pattern.ts'
import { Sentence } from '../../../engine/sentence.ts'
import { getSymbol, type Term } from '../../../engine/term.ts'
import type { Frame } from '../../../frame.ts'
import type { ReadOptions } from '../../../reading.ts'
import { matchFraming, settleAsides } from './asides.ts'
import { asksForTrade } from './asks-for-trade.ts'
import { describeAsset, describeLegs, describeSchedule } from './describe.ts'
import { matchKeep, setExceptionsAside } from './keep.ts'
import { findLeftovers, matchConditions } from './leftovers.ts'
import { getBreaks, type Mention, matchMentions } from './mentions.ts'
import { matchNetwork, matchPlainNetwork } from './network.ts'
import { matchOffset } from './offset.ts'
import { settlePrepositions, settleShorthand } from './prepositions.ts'
import { matchPrice } from './price.ts'
import { matchRecipient, stateRecipient } from './recipient.ts'
import { matchSlippage } from './slippage.ts'
import { assignStatedSides } from './stated-sides.ts'
import { matchLooseTime, matchTiming } from './timing.ts'
import { settleVerbForms } from './verb-forms.ts'
import { matchDelay, matchMoments } from './when.ts'

/** Runs the rules over one order's terms. Undefined if they ask for no trade. */
export function match(terms: Term[], text: string, options: ReadOptions): Frame | undefined {
  const sentence = new Sentence(text, terms)
  settleIdioms(sentence)

  // Phrases with a word of their own go first, so that what remains is verbs, prepositions, amounts and tokens.
  matchNetwork(sentence)
  const kept = matchKeep(sentence)
  setExceptionsAside(sentence)
  const sent = matchRecipient(sentence)
  matchDelay(sentence)
  const offset = matchOffset(sentence)
  const wording = matchTiming(sentence)
  const price = matchPrice(sentence, offset)
  matchLooseTime(sentence, wording, price)
  matchMoments(sentence, options)
  matchConditions(sentence)

  const { mentions: said, unread } = matchMentions(sentence)
  if (!asksForTrade(sentence, { mentions: said, unread, hasPricedToken: !!price?.subject })) return undefined
  const mentions = withoutRecipient(sentence, withHoldingAsObject(withoutInventory(said)))
  assignStatedSides(sentence, mentions, price)

  return {
    start: 0,
    end: text.length,
    stated: { draft: sentence.draft, entities: sentence.entities, warnings: sentence.warnings },
    ...describeLegs(sentence, mentions, wording),
    breaks: getBreaks(sentence),
    price,
    schedule: describeSchedule(wording),
    kept,
    sent: sent && describeAsset(sentence, sent),
    asksCost: sentence.has('cost'),
    spendsOnPronoun: /\son\s+it\b/i.test(text),
    leftovers: findLeftovers(sentence, { mentions, unread, price, wording }),
  }
}

/** Settles the words whose role depends on their neighbours. Slippage and the network go early, to be out of their way. */
function settleIdioms(sentence: Sentence): void {
  matchFraming(sentence)
  // The rules would otherwise puzzle over a number that has no value.
  for (const term of sentence.terms) if (term.flaw?.code === 'bad_amount.hugeNumber') sentence.getValue(term)
  settleAsides(sentence)
  settleShorthand(sentence)
  matchSlippage(sentence)
  matchPlainNetwork(sentence)
  while (fits(sentence.terms[0], 'pause')) sentence.terms.shift()
  settleVerbForms(sentence)
  settlePrepositions(sentence)
  sentence.drop(...sentence.filter('filler'))
}

/** `to 0x…` is the recipient once the sentence has named what it buys. */
function withoutRecipient(sentence: Sentence, mentions: Mention[]): Mention[] {
  return mentions.filter(({ asset, size, head, lead }, at) => {
    if (!asset || size || !fits(head, 'address') || !fits(lead, 'to')) return true
    const earlier = mentions.slice(0, at).filter((other) => other.asset)
    if (earlier.length < 2 && !fits(earlier[0]?.verb, '.buy')) return true
    stateRecipient(sentence, asset)
    return false
  })
}

/** Of `I hold 900 LINK and 2 ETH`, an order that names both its tokens and its amount needs nothing. */
function withoutInventory(mentions: Mention[]): Mention[] {
  const held = mentions.filter(({ verb }) => fits(verb, '.have'))
  const asked = mentions.filter((mention) => !held.includes(mention))
  const isInventory = held.length > 1 && held.every(({ asset, lead }) => asset && !lead)
  const isWhole = asked.filter(({ asset }) => asset).length > 1 && asked.some(({ size }) => size)
  return isInventory && isWhole ? asked : mentions
}

/** In `I own 20 AAVE, buy 5 more with USDC`, the holding only names what is bought. */
function withHoldingAsObject(mentions: Mention[]): Mention[] {
  const [held, bought, paid, another] = mentions
  if (!held || !bought || !paid || another || !fits(held.verb, '.have') || !fits(bought.verb, '.buy')) return mentions
  const paysOther =
    fits(paid.lead, 'with') && fits(paid.asset, 'token') && getSymbol(paid.asset) !== getSymbol(held.asset)
  return paysOther && !bought.asset ? [{ ...bought, asset: held.asset }, paid] : mentions
}
