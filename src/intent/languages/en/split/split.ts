import { fits } from '../../../engine/pattern.ts'
import { getSymbol, isSymbol, recast, type Term } from '../../../engine/term.ts'
import { isOneEditApart } from '../../../one-edit.ts'
import { MAX_ORDERS } from '../../../request.ts'
import type { Spread } from '../../../spread.ts'
import { getRoles, isNetworkFirst } from '../words/lexicon.ts'
import { cutOrders } from './cut.ts'
import { takeEverything } from './everything.ts'
import { settleFraming } from './framing.ts'
import { takeLadder } from './ladder.ts'
import { expandList } from './lists.ts'
import { takeRoute } from './route.ts'
import { expandShares } from './shares.ts'
import { Wording } from './wording.ts'

/**
 * Puts a sentence as one plain trade for each of its orders, and says in a `Spread` what that leaves out. Words that
 * hold for several orders are repeated in each. Whatever is not understood stays, for the later stages to report.
 */
export function split(terms: Term[], text: string): { terms: Term[]; spread: Spread }[] {
  const whole = new Wording(text, withListedTokens(terms).map(mendBridge))
  settleFraming(whole)
  const orders = (expandShares(whole) ?? cutOrders(whole).flatMap(expandOrder)).slice(0, MAX_ORDERS + 1)
  for (const order of orders) takeRoute(order)
  const isPlain =
    orders.length === 1 && orders.every(({ spread }) => !spread.route && !spread.holdings && !spread.ladder)
  return isPlain ? [{ terms, spread: { warnings: [] } }] : orders
}

function expandOrder(order: Wording): Wording[] {
  takeEverything(order)
  takeLadder(order)
  return expandList(order)
}

/** `brdige`. */
function mendBridge(term: Term): Term {
  const isSlip =
    /^b(?!ridge[ds]$|ride$)/.test(term.text) && fits(term, 'unknown') && isOneEditApart(term.text, 'bridge')
  return isSlip ? recast({ ...term, text: 'bridge' }, 'otherAction') : term
}

const OPENS_LIST =
  "each|split|'between|'among|'amongst|'across|'+|'plus|'both|'except|'excluding|'exclude|'besides|'than|'keep|'keeping|'leave|'leaving|'save|'not|'minus|'bridge|'send|'transfer|'as|'and|'or|'touch|'evenly|'equally|':|'non"

/** Gives back the role of token to `LINK` in `between LINK and UNI`, and to `ETH` in `spend $50 on ETH and $20 on UNI`. */
function withListedTokens(terms: Term[]): Term[] {
  const spends = terms.some((term) => fits(term, '.spend|.invest'))
  return terms.map((term, at) => {
    const symbol = !getSymbol(term) && fits(term, 'unknown|chain') && getRoles(term.text)?.get('token')
    if (!symbol) return term
    const token = recast(term, 'token', symbol)
    if (fits(term, 'unknown')) return fits(terms[at - 1], OPENS_LIST) ? token : term
    const isFirstBought = !terms.slice(0, at).some((earlier) => fits(earlier, 'to|for|in|.buy'))
    return spends && isSymbol(token) && !isNetworkFirst(term) && isFirstBought && fits(terms[at - 1], 'on')
      ? token
      : term
  })
}
