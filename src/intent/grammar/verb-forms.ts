import { STABLECOINS } from '../words/stablecoins.ts'
import { is, type Term } from '../words/term.ts'
import { pattern } from './pattern.ts'
import type { Sentence } from './sentence.ts'

const WANTED_DONE = pattern('token|pronoun|balance to?:lead past:verb')
const SUPPOSING = pattern("'if:word verb|past:verb")
const HAVE_TO = pattern('weakVerb:verb to:lead verb|weakVerb')
const WHATEVER = pattern("'whatever|'any:word token weakVerb:verb")
const OWNED = pattern('token|all pronoun? weakVerb:verb')
const BALANCE_IS = pattern('own? balance:word number|usd')
const BID = pattern("'bid|'bidding:verb number|usd token? for number? token:object")
const MAKE_IT = pattern('amendment:verb')

const isHave = (verb: Term | undefined) => verb?.roles.get('weakVerb') === 'have'

/** Turns the roundabout ways to ask for a trade, or to tell of a holding, into a plain verb. */
export function settleVerbs(sentence: Sentence): void {
  settlePassive(sentence)
  settleSupposing(sentence)
  settleHave(sentence)
  // `bid 3 WETH at 2000` buys them, but `bid 2000 USDC for WETH` offers them.
  sentence.look(BID, ({ verb, object }) =>
    sentence.recast(verb, STABLECOINS.has(object?.roles.get('token') ?? '') ? 'caveat' : 'weakVerb', 'spend'),
  )
  // After a trade, `make it 200` corrects it.
  sentence.look(MAKE_IT, ({ verb }, phrase) => {
    if (is(phrase.after, 'expiry', 'limit', 'twap')) sentence.drop(verb)
    else if (sentence.hasBefore(phrase, 'verb')) sentence.recast(verb, 'caveat')
  })
}

/** `I need 100 USDC converted to ETH`, `5 ETH to be sold`. */
function settlePassive(sentence: Sentence): void {
  sentence.look(WANTED_DONE, ({ lead, verb }, { start }) => {
    const action = verb?.roles.get('past')
    if (!verb || !action) return
    const wish = sentence.terms.find((term) => /^(want|need)$/.test(term.roles.get('weakVerb') ?? ''))
    if (wish && wish.end <= verb.start && action !== 'buy') {
      for (const term of [wish, verb]) sentence.recast(term, 'verb', 'swap')
    } else if (/\sbe\s+$/i.test(sentence.raw({ start, end: verb.start }))) {
      sentence.drop(lead)
      sentence.recast(verb, 'verb', action)
    }
  })
}

/** `what would I get if I sold 1 ETH` sets no condition. */
function settleSupposing(sentence: Sentence): void {
  sentence.look(SUPPOSING, ({ word, verb }, phrase) => {
    const asksOutcome = sentence.has('weakVerb', 'howMuch', 'cost')
    const action = verb?.roles.get('verb') ?? (asksOutcome && verb?.roles.get('past'))
    if (!action || sentence.hasBefore(phrase, 'verb')) return
    sentence.drop(word)
    sentence.recast(verb, 'verb', action)
  })
}

function settleHave(sentence: Sentence): void {
  // `I have to sell`.
  sentence.look(HAVE_TO, ({ verb, lead }) => isHave(verb) && sentence.drop(verb, lead))
  // `whatever ETH I have`.
  sentence.look(WHATEVER, ({ word, verb }) => isHave(verb) && sentence.recast(word, 'all'))
  // In `all the ETH I have`, the verb says whose it is and has no object of its own.
  sentence.look(
    OWNED,
    ({ verb }, { after }) => isHave(verb) && !is(after, 'number', 'usd', 'token') && sentence.drop(verb),
  )
  // `balance: 415 DAI`.
  sentence.look(BALANCE_IS, ({ word }, { before }) => {
    if (!before || is(before, 'pause', 'and')) sentence.recast(word, 'weakVerb', 'have')
  })
}
