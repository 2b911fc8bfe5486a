import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getSymbol } from '../../../engine/term.ts'
import { isStable } from '../../../symbols.ts'
import { wants } from '../words/lexicon.ts'

const HAVE_IT_DONE = /^\W*((please|kindly)\s+)?have\s/i

/** Words that look like a verb of the order, and only describe its token. */
function settleNouns(sentence: Sentence): void {
  sentence.look("{ token|all|own|percent 'stack:noun } !token|number|usd", ({ noun }) =>
    sentence.recast(noun, 'balance'),
  )
  // `I need a price for 5 ETH` does not ask for the ETH.
  sentence.look('.want|.need:verb price:noun for|of|on', ({ verb, noun }, phrase) => {
    if (sentence.hasBefore(phrase, 'token')) return
    sentence.drop(verb)
    sentence.recast(noun, 'quote')
  })
  sentence.look("verb token 'dip:noun", ({ noun }) => sentence.drop(noun))
  // Every order asks for the approval that it needs.
  sentence.take("$ { 'approve token and and? } verb")
  // `the USDC I just received`. A share of that is no share of the balance.
  sentence.look('token pronoun? gained:verb to|for', ({ verb }, phrase) => {
    if (sentence.hasBefore(phrase, 'verb') && !sentence.has('percent|all')) sentence.drop(verb)
  })
}

function settleTenses(sentence: Sentence): void {
  // `I need 100 USDC converted to ETH`, `5 ETH to be sold`.
  sentence.look('token|pronoun|balance to?:lead past:verb', ({ lead, verb }, { start }) => {
    const action = verb?.roles.get('past')
    if (!verb || !action) return
    const wish = sentence.terms.find(
      (term) => wants(term) || (term.text === 'have' && HAVE_IT_DONE.test(sentence.text)),
    )
    if (wish && wish.end <= verb.start && action !== 'buy') {
      for (const term of [wish, verb]) sentence.recast(term, 'verb', 'swap')
    } else if (/\sbe\s+$/i.test(sentence.raw({ start, end: verb.start }))) {
      sentence.drop(lead)
      sentence.recast(verb, 'verb', action)
    }
  })
  // `I would be glad if you swapped 1 ETH`.
  sentence.look('$ { past:verb }', ({ verb }, { start }) => {
    const action = verb?.roles.get('past')
    if (action && /\bif\s+you\s+$/i.test(sentence.text.slice(0, start))) sentence.recast(verb, 'verb', action)
  })
  // `what would I get if I sold 1 ETH` sets no condition.
  sentence.look("'if:word verb|weakVerb|past:verb", ({ word, verb }, phrase) => {
    const asksOutcome = sentence.has('weakVerb|howMuch|cost')
    const action =
      verb?.roles.get('verb') ??
      (asksOutcome && (verb?.roles.get('past') ?? (sentence.has('howMuch') && fits(verb, '.swap') && 'swap')))
    if (!action || sentence.hasBefore(phrase, 'verb')) return
    sentence.drop(word)
    sentence.recast(verb, 'verb', action)
  })
}

function settleHaving(sentence: Sentence): void {
  // `I have to sell`.
  sentence.look('.have:verb to:lead verb|weakVerb', ({ verb, lead }) => sentence.drop(verb, lead))
  // `every LINK I own`.
  sentence.look("verb { 'every:word token }", ({ word }) => sentence.recast(word, 'all'))
  // `whatever ETH I have`.
  sentence.look("'whatever|'any:word token .have", ({ word }) => sentence.recast(word, 'all'))
  // In `all the ETH I have`, the verb says whose it is and has no object of its own.
  sentence.look('{ token|all pronoun? .have:verb } !number|usd|token', ({ verb }) => sentence.drop(verb))
  // `balance: 415 DAI`.
  sentence.look("own? balance|'bal:word number|usd token?:held", ({ word, held }, { before }) => {
    if (fits(word, 'token') && !(held && sentence.has('verb|weakVerb'))) return
    if (!before || fits(before, 'pause|and')) sentence.recast(word, 'weakVerb', 'have')
  })
}

/** Sentences that name a token before their verb, or have none. */
function settleWordOrder(sentence: Sentence): void {
  // `what 2000 MORPHO would swap for in USDC`.
  sentence.look('verb:verb for|to?:lead in:unit token', ({ verb, lead, unit }, { before }) => {
    if (!fits(before, 'token') || !fits(verb, '.swap|.sell')) return
    sentence.drop(lead)
    sentence.recast(unit, 'to')
  })
  for (const pattern of [
    "'cash:verb number|usd|percent|all? of? own? token|pronoun? 'out:particle",
    "'put:verb number|usd|percent|all? of? own? token|pronoun? 'up:particle for:lead 'sale:noun",
  ]) {
    sentence.look(pattern, ({ verb, particle, lead, noun }) => {
      sentence.recast(verb, 'verb', 'sell')
      sentence.drop(particle, lead, noun)
    })
  }
  // `ETH in, 750 DAI out`. After a verb, `in` and `out` may be of the wallet and not of the swap.
  sentence.look("token 'in:lead pause|and?:mark number|usd? token 'out:word", ({ lead, mark, word }) => {
    if (sentence.has('verb|weakVerb')) return
    sentence.recast(lead, 'to')
    sentence.drop(mark, word)
  })
  // `100 USDT change BNB`.
  sentence.look('$ { number|usd token verb|weakVerb:verb token } !to|for|in|with', ({ verb }) => {
    if (fits(verb, '.swap')) sentence.recast(verb, 'to')
  })
  // `WBTC is what I want`.
  sentence.look('$|pause { token:object .want|.need:verb } $|pause|and', ({ object, verb }) => {
    if (!object) return
    sentence.drop(verb)
    sentence.insertBefore(object, 'weakVerb', 'want')
  })
  // `$200 of AAVE`, as one orders in a shop.
  sentence.look('$ { usd:size worth|of token }', ({ size }) => {
    const isBare = !sentence.has('verb|weakVerb|to|for|in|from|quote|unknown')
    const isAsked = /\b(please|pls|plz)\b/i.test(sentence.text) || !/\?|\b(is|left)\b/i.test(sentence.text)
    if (size && isBare && isAsked) sentence.insertBefore(size, 'weakVerb', 'want')
  })
}

/** Turn the roundabout ways to ask for a trade, or to tell of a holding, into a plain verb. */
export function settleVerbForms(sentence: Sentence): void {
  settleNouns(sentence)
  settleTenses(sentence)
  settleHaving(sentence)
  settleWordOrder(sentence)
  // `bid 3 WETH at 2000` buys them, but `bid 2000 USDC for WETH` offers them.
  sentence.look("'bid|'bidding:verb number|usd token? for number? token:object", ({ verb, object }) =>
    sentence.recast(verb, isStable(getSymbol(object)) ? 'caveat' : 'weakVerb', 'spend'),
  )
  // `sell 1 ETH and keep the proceeds in USDC`.
  sentence.look("and 'keep|'hold|'leave|'take:verb pronoun? in? token", ({ verb }, phrase) => {
    const isOnlyOther = sentence.filter('token').length === 2
    const sells = sentence.terms.some((term) => term.end <= phrase.start && term.roles.get('verb') === 'sell')
    if (isOnlyOther && sells && /\s(in|as)\s/i.test(sentence.raw(phrase))) sentence.recast(verb, 'weakVerb', 'want')
  })
  // After a trade, `make it 200` corrects its amount, unless it had none.
  sentence.look('amendment:verb', ({ verb }, phrase) => {
    if (fits(phrase.after, 'expiry|limit|twap')) sentence.drop(verb)
    else if (sentence.hasBefore(phrase, 'verb')) {
      const givesAmount = fits(phrase.after, 'number|usd') && !sentence.hasBefore(phrase, 'number|usd|percent|all')
      sentence.recast(verb, givesAmount ? 'amountLabel' : 'caveat')
    }
  })
}
