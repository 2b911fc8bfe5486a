import { fits } from '../../../engine/pattern.ts'
import { recast, type Term } from '../../../engine/term.ts'
import { isMute } from '../words/lexicon.ts'
import { withoutPlainWords } from './plain-words.ts'
import { withoutRemarks } from './remarks.ts'

/** Words that matter to one rule only. They are no roles, so that elsewhere a strange one stays strange. */
const words = (list: string) => new Set(list.split(/,\s+/))

/** Opens a request to be told how the trade went. */
const REPORT_VERBS =
  words(`alert, confirm, display, dm, give me, inform, let me know, let me know if, let me know once, let me know when, lmk, log, message,
  notify, output, ping, print, provide, reply, report, respond, return, send me, share, show, summarise, summarize,
  tell me, tell me if, tell me once, tell me when, update, verify`)

/** What such a request may hold besides filler. */
const OUTCOME_WORDS = words(`after, afterwards, amount, and, any, arbiscan, back, balance, balances, basescan,
  before, breakdown, complete, completed, completes, completion, confirmation, confirmed, confirms, cost, costs,
  details, done, estimated, etherscan, everything, executed, expected, explorer, failed, fails, fee, fees, filled,
  fills, final, finished, finishes, gas, get, goes, got, hash, how many, how much, i got, id, if, impact, in, issues,
  it, link, mined, my, of, on, once, order, outcome, output, price, problems, quote, rate, receipt, receive, received,
  result, resulting, results, route, settled, settles, signing, status, succeeded, succeeds, success, successful,
  summary, swap, that, there are, through, trade, tx, txhash, txid, updated, upon, url, went, when, whether, with,
  worked, works`)

/** Filler that is no token's name, even where a token is expected. */
const PARTICLES = words(`again, also, asap, back, coin, coins, exactly, immediately, instead, it, me, more,
  now, only, please, pls, plz, quick, rn, some, thanks, thx, today, token, tokens, ty, units, us`)

/** Cuts one order's terms down to the order, without the talk around it. */
export function trim(terms: Term[]): Term[] {
  return withoutFiller(withoutPlainWords(withoutRemarks(withoutFollowUp(terms))))
}

/**
 * Drops a closing request to be told how it went: `and let me know when it is done`, `then show the receipt`.
 * Every word of it must be about the outcome, so `tell me when it hits 4000` stays.
 */
function withoutFollowUp(terms: Term[]): Term[] {
  const from = terms.findIndex(
    (term, at) =>
      at > 2 &&
      fits(terms[at - 1], 'pause|and|filler|interjection') &&
      !fits(term, 'token|number') &&
      REPORT_VERBS.has(term.text),
  )
  // `return it` is about the tokens.
  if (from < 0 || fits(terms[from + 1], 'pronoun')) return terms
  // `sell 5 UNI and give me LINK`.
  if (terms[from]?.text === 'give me' && fits(terms[from + 1], 'token')) return terms
  const isAboutOutcome = (term: Term) =>
    OUTCOME_WORDS.has(term.text) ||
    REPORT_VERBS.has(term.text) ||
    (fits(term, 'filler|article|pause') && !fits(term, 'token'))
  return terms.slice(from).every(isAboutOutcome) ? terms.slice(0, from) : terms
}

function withoutFiller(terms: Term[]): Term[] {
  const said = withoutAsker(terms)
  const tokens = said.filter((term) => fits(term, 'token|address')).length
  const kept: Term[] = []
  for (let at = 0; at < said.length; at++) {
    const term = said[at] as Term
    if (!isMute(term)) kept.push(term)
    else if (term.text === 'should' && fits(said[at + 1], 'token')) kept.push(recast(term, 'when'))
    else if (tokens < 2 && standsForName(said[at - 1], term, said[at + 1])) kept.push(recast(term, 'unknown'))
  }
  return kept
}

/** In `swap 100 USDC for DEAL`, what is elsewhere filler stands where the missing token should. */
function standsForName(before: Term | undefined, term: Term, after: Term | undefined): boolean {
  if (!fits(term, 'filler') || !fits(before, 'number|to|for|of') || PARTICLES.has(term.text)) return false
  const endsMention = !after || fits(after, 'pause|on') || (fits(before, 'number') && fits(after, 'to|for|with'))
  return endsMention && /^[a-z]+$/.test(term.text)
}

/** In `our DAO needs to sell`, who asks changes nothing. */
function withoutAsker(terms: Term[]): Term[] {
  const wishAt = terms.findIndex((term) => term.roles.has('wish'))
  if (wishAt < 1 || !fits(terms[wishAt - 1], 'unknown|person')) return terms
  const from = wishAt - (fits(terms[wishAt - 2], 'own') ? 2 : 1)
  const opensClause = from === 0 || fits(terms[from - 1], 'pause|and|filler|article')
  return opensClause ? terms.toSpliced(from, wishAt - from) : terms
}
