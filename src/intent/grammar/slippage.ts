import { parseRatio, ratio, times, toDecimal } from '../../market/ratio.ts'
import { Role } from '../words/role.ts'
import { is } from '../words/term.ts'
import { pattern } from './pattern.ts'
import { directionOf } from './price.ts'
import type { Sentence } from './sentence.ts'

const LEAD = 'with|at|keep|within? own? bound?:bound'
const PHRASES = [
  `${LEAD} slippage? of? percent|bps:value on|for|in slippage`,
  `${LEAD} slippage 'put|keep? of|at|to|within? bound?:laterBound about? percent|bps:value bound|orBeyond?:lastBound`,
  `${LEAD} of? about? percent|bps:value bound?:laterBound of? slippage bound|orBeyond?:lastBound`,
  `${LEAD} slippage bpsSign?:unit of|at|to? bound?:laterBound number:value`,
  `${LEAD} number:value slippage`,
].map(pattern)
const MAX_BPS = 5000

export function readSlippage(sentence: Sentence): void {
  if (!sentence.has(Role.slippage)) return
  for (const steps of PHRASES) {
    sentence.take(steps, ({ value, unit, bound, laterBound, lastBound }, phrase) => {
      if (!value || (is(value, Role.number) && is(phrase.after, Role.token))) return false
      if ([bound, laterBound, lastBound].map(directionOf).includes('up')) return false
      const stated = sentence.valueOf(value, true)
      if (stated === undefined) return true
      const bps = Number(unit || is(value, Role.bps) ? stated : toDecimal(times(parseRatio(stated), ratio(100n)), 80))
      if (!Number.isInteger(bps) || bps > MAX_BPS) {
        const fault = bps > MAX_BPS ? `${sentence.quote(value)} is too large. ` : ''
        return sentence.warn('bad_amount', value, `${fault}Slippage must be from 0% to 50%, in steps of 0.01%.`)
      }
      // Without a unit, 0.01 may be a fraction and 30 basis points.
      if (is(value, Role.number) && !unit && bps !== 0 && (bps < 10 || bps > 500)) {
        return sentence.warn('ambiguous', value, `Is a slippage of ${sentence.quote(value)} in percent? Add % or bps.`)
      }
      return sentence.state('slippageBps', bps, 'slippage', value)
    })
  }
}
