import { getProblem } from '../trading/trade-error.ts'
import { tradingText } from './trading.ts'

/** Whatever was thrown, in words fit for the screen. */
export function explain(error: unknown): string {
  return tradingText.format(getProblem(error))
}
