import { parseRatio, ratio, times, toDecimal, toSignificant } from '../../../market/ratio.ts'
import { parseTypedNumber } from '../../../market/typed-number.ts'
import { message } from '../../../trading/message.ts'
import { TradeError } from '../../../trading/trade-error.ts'

const MAX_WHOLE_DIGITS = 15
const MAX_DECIMALS = 18
const STEP_DIGITS = 7

/** A dollar price as typed, as the decimal that the sandbox takes. */
export function parseMarketPrice(text: string, decimalComma: boolean): string {
  const typed = parseTypedNumber(text.replace(/^\s*(US)?\$|(\$|USD)\s*$/gi, ''), { decimalComma })
  if (!typed.ok) throw new TradeError(typed.reason)
  if (typed.ambiguous) throw new TradeError(message('priceTwoReadings'))
  return checkRange(typed.value)
}

export function movePrice(usd: string, percent: number): string {
  return checkRange(toSignificant(times(parseRatio(usd), ratio(BigInt(100 + percent), 100n)), STEP_DIGITS, 'nearest'))
}

function checkRange(decimal: string): string {
  const usd = toDecimal(parseRatio(decimal), MAX_DECIMALS)
  if (usd === '0') throw new TradeError(message('priceZero'))
  if (usd.replace(/\..*/, '').length > MAX_WHOLE_DIGITS) throw new TradeError(message('priceTooLarge'))
  return usd
}
