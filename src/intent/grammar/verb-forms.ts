import { Role } from '../words/role.ts'
import { isStable } from '../words/stablecoins.ts'
import { actionOf, does, is, type Term } from '../words/term.ts'
import { wants } from './binding.ts'
import { type Rule, taking, visiting } from './rule.ts'

const HAVE_IT_DONE = /^\W*((please|kindly)\s+)?have\s/i

const isHave = (verb: Term | undefined) => verb?.roles.get(Role.weakVerb) === 'have'

/** Words that look like a verb of the order, and only describe its token. */
const NOUNS = [
  visiting(
    "token|all|own|percent 'stack:noun",
    (sentence, { noun }, { after }) =>
      !is(after, Role.token, Role.number, Role.usd) && sentence.recast(noun, Role.balance),
  ),
  // `I need a price for 5 ETH` does not ask for the ETH.
  visiting('weakVerb:verb price:noun for|of|on', (sentence, { verb, noun }, phrase) => {
    if (!wants(verb) || sentence.hasBefore(phrase, Role.token)) return
    sentence.drop(verb)
    sentence.recast(noun, Role.quote)
  }),
  visiting("verb token 'dip:noun", (sentence, { noun }) => sentence.drop(noun)),
  // Every order asks for the approval that it needs.
  taking("'approve token and and?", (_sentence, _, { before, after }) => !before && is(after, Role.verb)),
  // `the USDC I just received`. A share of that is no share of the balance.
  visiting('token pronoun? gained:verb to|for', (sentence, { verb }, phrase) => {
    if (sentence.hasBefore(phrase, Role.verb) && !sentence.has(Role.percent, Role.all)) sentence.drop(verb)
  }),
]

const TENSES = [
  // `I need 100 USDC converted to ETH`, `5 ETH to be sold`.
  visiting('token|pronoun|balance to?:lead past:verb', (sentence, { lead, verb }, { start }) => {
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
  }),
  // `I would be glad if you swapped 1 ETH`.
  visiting('past:verb', (sentence, { verb }, { start, before }) => {
    const action = verb?.roles.get(Role.past)
    if (action && !before && /\bif\s+you\s+$/i.test(sentence.text.slice(0, start)))
      sentence.recast(verb, Role.verb, action)
  }),
  // `what would I get if I sold 1 ETH` sets no condition.
  visiting("'if:word verb|weakVerb|past:verb", (sentence, { word, verb }, phrase) => {
    const asksOutcome = sentence.has(Role.weakVerb, Role.howMuch, Role.cost)
    const action =
      verb?.roles.get(Role.verb) ??
      (asksOutcome &&
        (verb?.roles.get(Role.past) ?? (sentence.has(Role.howMuch) && actionOf(verb) === 'swap' && 'swap')))
    if (!action || sentence.hasBefore(phrase, Role.verb)) return
    sentence.drop(word)
    sentence.recast(verb, Role.verb, action)
  }),
]

const HAVING = [
  // `I have to sell`.
  visiting(
    'weakVerb:verb to:lead verb|weakVerb',
    (sentence, { verb, lead }) => isHave(verb) && sentence.drop(verb, lead),
  ),
  // `every LINK I own`.
  visiting(
    "'every:word token",
    (sentence, { word }, { before }) => is(before, Role.verb) && sentence.recast(word, Role.all),
  ),
  // `whatever ETH I have`.
  visiting(
    "'whatever|'any:word token weakVerb:verb",
    (sentence, { word, verb }) => isHave(verb) && sentence.recast(word, Role.all),
  ),
  // In `all the ETH I have`, the verb says whose it is and has no object of its own.
  visiting(
    'token|all pronoun? weakVerb:verb',
    (sentence, { verb }, { after }) =>
      isHave(verb) && !is(after, Role.number, Role.usd, Role.token) && sentence.drop(verb),
  ),
  // `balance: 415 DAI`.
  visiting("own? balance|'bal:word number|usd token?:held", (sentence, { word, held }, { before }) => {
    if (is(word, Role.token) && !(held && sentence.has(Role.verb, Role.weakVerb))) return
    if (!before || is(before, Role.pause, Role.and)) sentence.recast(word, Role.weakVerb, 'have')
  }),
]

/** Sentences that name a token before their verb, or have none. */
const WORD_ORDER = [
  // `what 2000 MORPHO would swap for in USDC`.
  visiting('verb:verb for|to?:lead in:unit token', (sentence, { verb, lead, unit }, { before }) => {
    if (!is(before, Role.token) || !does(verb, 'swap', 'sell')) return
    sentence.drop(lead)
    sentence.recast(unit, Role.to)
  }),
  ...[
    "'cash:verb number|usd|percent|all? of? own? token|pronoun? 'out:particle",
    "'put:verb number|usd|percent|all? of? own? token|pronoun? 'up:particle for:lead 'sale:noun",
  ].map((source) =>
    visiting(source, (sentence, { verb, particle, lead, noun }) => {
      sentence.recast(verb, Role.verb, 'sell')
      sentence.drop(particle, lead, noun)
    }),
  ),
  // `ETH in, 750 DAI out`. After a verb, `in` and `out` may be of the wallet and not of the swap.
  visiting("token 'in:lead pause|and?:mark number|usd? token 'out:word", (sentence, { lead, mark, word }) => {
    if (sentence.has(Role.verb, Role.weakVerb)) return
    sentence.recast(lead, Role.to)
    sentence.drop(mark, word)
  }),
  // `100 USDT change BNB`.
  visiting('number|usd token verb|weakVerb:verb token', (sentence, { verb }, { before, after }) => {
    if (!before && actionOf(verb) === 'swap' && !is(after, Role.to, Role.for, Role.in, Role.with))
      sentence.recast(verb, Role.to)
  }),
  // `WBTC is what I want`.
  visiting('token:object weakVerb:verb', (sentence, { object, verb }, { before, after }) => {
    const isClause = (!before || is(before, Role.pause)) && (!after || is(after, Role.pause, Role.and))
    if (!object || !isClause || !wants(verb)) return
    sentence.drop(verb)
    sentence.insertBefore(object, Role.weakVerb, 'want')
  }),
  // `$200 of AAVE`, as one orders in a shop.
  visiting('usd:size worth|of token', (sentence, { size }, { before }) => {
    const isBare =
      !before &&
      !sentence.has(Role.verb, Role.weakVerb, Role.to, Role.for, Role.in, Role.from, Role.quote, Role.unknown)
    const isAsked = /\b(please|pls|plz)\b/i.test(sentence.text) || !/\?|\b(is|left)\b/i.test(sentence.text)
    if (size && isBare && isAsked) sentence.insertBefore(size, Role.weakVerb, 'want')
  }),
]

/** Turn the roundabout ways to ask for a trade, or to tell of a holding, into a plain verb. */
export const VERB_FORMS: Rule[] = [
  ...NOUNS,
  ...TENSES,
  ...HAVING,
  ...WORD_ORDER,
  // `bid 3 WETH at 2000` buys them, but `bid 2000 USDC for WETH` offers them.
  visiting("'bid|'bidding:verb number|usd token? for number? token:object", (sentence, { verb, object }) =>
    sentence.recast(verb, isStable(object?.roles.get(Role.token)) ? Role.caveat : Role.weakVerb, 'spend'),
  ),
  // `sell 1 ETH and keep the proceeds in USDC`.
  visiting("and 'keep|'hold|'leave|'take:verb pronoun? in? token", (sentence, { verb }, phrase) => {
    const isOnlyOther = sentence.terms.filter((term) => is(term, Role.token)).length === 2
    const sells = sentence.terms.some((term) => term.end <= phrase.start && term.roles.get(Role.verb) === 'sell')
    if (isOnlyOther && sells && /\s(in|as)\s/i.test(sentence.raw(phrase))) sentence.recast(verb, Role.weakVerb, 'want')
  }),
  // After a trade, `make it 200` corrects its amount, unless it had none.
  visiting('amendment:verb', (sentence, { verb }, phrase) => {
    if (is(phrase.after, Role.expiry, Role.limit, Role.twap)) sentence.drop(verb)
    else if (sentence.hasBefore(phrase, Role.verb)) {
      const givesAmount =
        is(phrase.after, Role.number, Role.usd) &&
        !sentence.hasBefore(phrase, Role.number, Role.usd, Role.percent, Role.all)
      sentence.recast(verb, givesAmount ? Role.amountLabel : Role.caveat)
    }
  }),
]
