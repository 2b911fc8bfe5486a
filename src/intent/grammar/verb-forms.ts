import { Role } from '../words/role.ts'
import { STABLECOINS } from '../words/stablecoins.ts'
import { actionOf, is, type Term } from '../words/term.ts'
import { wants } from './binding.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const WANTED_DONE = pattern('token|pronoun|balance to?:lead past:verb')
const HAVE_IT_DONE = /^\W*((please|kindly)\s+)?have\s/i
const SUPPOSING = pattern("'if:word verb|weakVerb|past:verb")
const HAVE_TO = pattern('weakVerb:verb to:lead verb|weakVerb')
const WHATEVER = pattern("'whatever|'any:word token weakVerb:verb")
const OWNED = pattern('token|all pronoun? weakVerb:verb')
const BALANCE_IS = pattern("own? balance|'bal:word number|usd token?:held")
const BID = pattern("'bid|'bidding:verb number|usd token? for number? token:object")
const KEPT_IN = pattern("and 'keep|'hold|'leave|'take:verb pronoun? in? token")
const ORDERED = pattern('usd:size worth|of token')
const VERB_BETWEEN = pattern('number|usd token verb|weakVerb:verb token')
const STACK = pattern("token|all|own|percent 'stack:noun")
const DIP_OF = pattern("verb token 'dip:noun")
const APPROVED_FIRST = pattern("'approve token and and?")
const JUST_GAINED = pattern('token pronoun? gained:verb to|for')
const WANTED_LAST = pattern('token:object weakVerb:verb')
const EVERY_ONE = pattern("'every:word token")
const ASKED_IN_PAST = pattern('past:verb')
const SELLS_FOR_IN = pattern('verb:verb for|to?:lead in:unit token')
const CASH_OUT = pattern("'cash:verb number|usd|percent|all? of? own? token|pronoun? 'out:particle")
const FOR_SALE = pattern("'put:verb number|usd|percent|all? of? own? token|pronoun? 'up:particle for:lead 'sale:noun")
const IN_AND_OUT = pattern("token 'in:lead pause|and?:mark number|usd? token 'out:word")
const WANTED_PRICE = pattern('weakVerb:verb price:noun for|of|on')
const MAKE_IT = pattern('amendment:verb')

const isHave = (verb: Term | undefined) => verb?.roles.get(Role.weakVerb) === 'have'

/** Turns the roundabout ways to ask for a trade, or to tell of a holding, into a plain verb. */
export function settleVerbs(sentence: Sentence): void {
  settleNouns(sentence)
  settlePassive(sentence)
  settleSupposing(sentence)
  settleHave(sentence)
  settleWordOrder(sentence)
  // `bid 3 WETH at 2000` buys them, but `bid 2000 USDC for WETH` offers them.
  sentence.look(BID, ({ verb, object }) =>
    sentence.recast(verb, STABLECOINS.has(object?.roles.get(Role.token) ?? '') ? Role.caveat : Role.weakVerb, 'spend'),
  )
  // `sell 1 ETH and keep the proceeds in USDC`.
  sentence.look(KEPT_IN, ({ verb }, phrase) => {
    const isOnlyOther = sentence.terms.filter((term) => is(term, Role.token)).length === 2
    const sells = sentence.terms.some((term) => term.end <= phrase.start && term.roles.get(Role.verb) === 'sell')
    if (isOnlyOther && sells && /\s(in|as)\s/i.test(sentence.raw(phrase))) sentence.recast(verb, Role.weakVerb, 'want')
  })
  // After a trade, `make it 200` corrects its amount, unless it had none.
  sentence.look(MAKE_IT, ({ verb }, phrase) => {
    if (is(phrase.after, Role.expiry, Role.limit, Role.twap)) sentence.drop(verb)
    else if (sentence.hasBefore(phrase, Role.verb)) {
      const givesAmount =
        is(phrase.after, Role.number, Role.usd) &&
        !sentence.hasBefore(phrase, Role.number, Role.usd, Role.percent, Role.all)
      sentence.recast(verb, givesAmount ? Role.amountLabel : Role.caveat)
    }
  })
}

/** Sentences that name a token before their verb, or have none. */
function settleWordOrder(sentence: Sentence): void {
  // `what 2000 MORPHO would swap for in USDC`.
  sentence.look(SELLS_FOR_IN, ({ verb, lead, unit }, { before }) => {
    if (!is(before, Role.token) || !/^(swap|sell)$/.test(actionOf(verb) ?? '')) return
    sentence.drop(lead)
    sentence.recast(unit, Role.to)
  })
  for (const steps of [CASH_OUT, FOR_SALE]) {
    sentence.look(steps, ({ verb, particle, lead, noun }) => {
      sentence.recast(verb, Role.verb, 'sell')
      sentence.drop(particle, lead, noun)
    })
  }
  // `ETH in, 750 DAI out`. After a verb, `in` and `out` may be of the wallet and not of the swap.
  sentence.look(IN_AND_OUT, ({ lead, mark, word }) => {
    if (sentence.has(Role.verb, Role.weakVerb)) return
    sentence.recast(lead, Role.to)
    sentence.drop(mark, word)
  })
  // `100 USDT change BNB`.
  sentence.look(VERB_BETWEEN, ({ verb }, { before, after }) => {
    if (!before && actionOf(verb) === 'swap' && !is(after, Role.to, Role.for, Role.in, Role.with))
      sentence.recast(verb, Role.to)
  })
  // `WBTC is what I want`.
  sentence.look(WANTED_LAST, ({ object, verb }, { before, after }) => {
    const isClause = (!before || is(before, Role.pause)) && (!after || is(after, Role.pause, Role.and))
    if (!object || !isClause || !wants(verb)) return
    sentence.drop(verb)
    sentence.insertBefore(object, Role.weakVerb, 'want')
  })
  // `$200 of AAVE`, as one orders in a shop.
  sentence.look(ORDERED, ({ size }, { before }) => {
    const isBare =
      !before &&
      !sentence.has(Role.verb, Role.weakVerb, Role.to, Role.for, Role.in, Role.from, Role.quote, Role.unknown)
    const isAsked = /\b(please|pls|plz)\b/i.test(sentence.text) || !/\?|\b(is|left)\b/i.test(sentence.text)
    if (size && isBare && isAsked) sentence.insertBefore(size, Role.weakVerb, 'want')
  })
}

/** Words that look like a verb of the order, and only describe its token. */
function settleNouns(sentence: Sentence): void {
  sentence.look(
    STACK,
    ({ noun }, { after }) => !is(after, Role.token, Role.number, Role.usd) && sentence.recast(noun, Role.balance),
  )
  // `I need a price for 5 ETH` does not ask for the ETH.
  sentence.look(WANTED_PRICE, ({ verb, noun }, phrase) => {
    if (!wants(verb) || sentence.hasBefore(phrase, Role.token)) return
    sentence.drop(verb)
    sentence.recast(noun, Role.quote)
  })
  sentence.look(DIP_OF, ({ noun }) => sentence.drop(noun))
  // Every order asks for the approval that it needs.
  sentence.take(APPROVED_FIRST, (_, { before, after }) => !before && is(after, Role.verb))
  // `the USDC I just received`. A share of that is no share of the balance.
  sentence.look(JUST_GAINED, ({ verb }, phrase) => {
    if (sentence.hasBefore(phrase, Role.verb) && !sentence.has(Role.percent, Role.all)) sentence.drop(verb)
  })
}

/** `I need 100 USDC converted to ETH`, `5 ETH to be sold`. */
function settlePassive(sentence: Sentence): void {
  sentence.look(WANTED_DONE, ({ lead, verb }, { start }) => {
    const action = verb?.roles.get(Role.past)
    if (!verb || !action) return
    const wish = sentence.terms.find(
      (term) => wants(term) || (term.text === 'have' && HAVE_IT_DONE.test(sentence.text)),
    )
    if (wish && wish.end <= verb.start && action !== 'buy') {
      for (const term of [wish, verb]) sentence.recast(term, Role.verb, 'swap')
    } else if (/\sbe\s+$/i.test(sentence.raw({ start, end: verb.start }))) {
      sentence.drop(lead)
      sentence.recast(verb, Role.verb, action)
    }
  })
}

/** `what would I get if I sold 1 ETH` sets no condition. */
function settleSupposing(sentence: Sentence): void {
  // `I would be glad if you swapped 1 ETH`.
  sentence.look(ASKED_IN_PAST, ({ verb }, { start, before }) => {
    const action = verb?.roles.get(Role.past)
    if (action && !before && /\bif\s+you\s+$/i.test(sentence.text.slice(0, start)))
      sentence.recast(verb, Role.verb, action)
  })
  sentence.look(SUPPOSING, ({ word, verb }, phrase) => {
    const asksOutcome = sentence.has(Role.weakVerb, Role.howMuch, Role.cost)
    const action =
      verb?.roles.get(Role.verb) ??
      (asksOutcome &&
        (verb?.roles.get(Role.past) ?? (sentence.has(Role.howMuch) && actionOf(verb) === 'swap' && 'swap')))
    if (!action || sentence.hasBefore(phrase, Role.verb)) return
    sentence.drop(word)
    sentence.recast(verb, Role.verb, action)
  })
}

function settleHave(sentence: Sentence): void {
  // `I have to sell`.
  sentence.look(HAVE_TO, ({ verb, lead }) => isHave(verb) && sentence.drop(verb, lead))
  // `every LINK I own`.
  sentence.look(EVERY_ONE, ({ word }, { before }) => is(before, Role.verb) && sentence.recast(word, Role.all))
  // `whatever ETH I have`.
  sentence.look(WHATEVER, ({ word, verb }) => isHave(verb) && sentence.recast(word, Role.all))
  // In `all the ETH I have`, the verb says whose it is and has no object of its own.
  sentence.look(
    OWNED,
    ({ verb }, { after }) => isHave(verb) && !is(after, Role.number, Role.usd, Role.token) && sentence.drop(verb),
  )
  // `balance: 415 DAI`.
  sentence.look(BALANCE_IS, ({ word, held }, { before }) => {
    if (is(word, Role.token) && !(held && sentence.has(Role.verb, Role.weakVerb))) return
    if (!before || is(before, Role.pause, Role.and)) sentence.recast(word, Role.weakVerb, 'have')
  })
}
