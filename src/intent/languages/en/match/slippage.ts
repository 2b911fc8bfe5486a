import { parseRatio, ratio, times, toDecimal } from '../../../../market/ratio.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getDirection } from '../../../engine/term.ts'

const LEAD = 'with|at|keep|within? own? bound?:bound'
const PHRASES = [
  `${LEAD} slippage? of? percent|bps:value on|for|in slippage`,
  `${LEAD} slippage 'put|keep? of|at|to|within? bound?:laterBound about? percent|bps:value bound|orBeyond?:lastBound`,
  `${LEAD} of? about? percent|bps:value bound?:laterBound of? slippage bound|orBeyond?:lastBound`,
  `${LEAD} slippage bpsSign?:unit of|at|to? bound?:laterBound number:value`,
  `${LEAD} number:value slippage`,
]
const MAX_BPS = 5000

export function matchSlippage(sentence: Sentence): void {
  if (!sentence.has('slippage')) return
  for (const pattern of PHRASES) {
    sentence.take(pattern, ({ value, unit, bound, laterBound, lastBound }, phrase) => {
      if (!value || (fits(value, 'number') && fits(phrase.after, 'token'))) return false
      if ([bound, laterBound, lastBound].map(getDirection).includes('up')) return false
      const stated = sentence.getValue(value, true)
      if (stated === undefined) return true
      const bps = Number(unit || fits(value, 'bps') ? stated : toDecimal(times(parseRatio(stated), ratio(100n)), 80))
      if (bps > MAX_BPS) return sentence.warn('bad_amount.slippageTooLarge', value)
      if (!Number.isInteger(bps)) return sentence.warn('bad_amount.slippageRange', value)
      // Without a unit, 0.01 may be a fraction and 30 basis points.
      if (fits(value, 'number') && !unit && bps !== 0 && (bps < 10 || bps > 500)) {
        return sentence.warn('ambiguous.slippageUnit', value)
      }
      return sentence.state('slippageBps', bps, { type: 'slippage', span: value })
    })
  }
}
