/** Words that matter to one rule only. They are no roles, so that elsewhere a strange one stays strange. */
const words = (list: string) => new Set(list.split(/,\s+/))

/** Opens a request to be told how the trade went. */
export const REPORT_VERBS =
  words(`alert, confirm, display, dm, give me, inform, let me know, let me know if, let me know once, let me know when, lmk, log, message,
  notify, output, ping, print, provide, reply, report, respond, return, send me, share, show, summarise, summarize,
  tell me, tell me if, tell me once, tell me when, update, verify`)

/** What such a request may hold besides filler. */
export const OUTCOME_WORDS = words(`after, afterwards, amount, and, any, arbiscan, back, balance, balances, basescan,
  before, breakdown, complete, completed, completes, completion, confirmation, confirmed, confirms, cost, costs,
  details, done, estimated, etherscan, everything, executed, expected, explorer, failed, fails, fee, fees, filled,
  fills, final, finished, finishes, gas, get, goes, got, hash, how many, how much, i got, id, if, impact, in, issues,
  it, link, mined, my, of, on, once, order, outcome, output, price, problems, quote, rate, receipt, receive, received,
  result, resulting, results, route, settled, settles, signing, status, succeeded, succeeds, success, successful,
  summary, swap, that, there are, through, trade, tx, txhash, txid, updated, upon, url, went, when, whether, with,
  worked, works`)

/** Filler that is no token's name, even where a token is expected. */
export const PARTICLES = words(`again, also, asap, back, coin, coins, exactly, immediately, instead, it, me, more,
  now, only, please, pls, plz, quick, rn, some, thanks, thx, today, token, tokens, ty, units, us`)
