import { networkBySlug } from '../../../market/networks.ts'
import { type Draft, otherSide } from '../../draft.ts'

const OPENINGS = { market: '', limit: 'limit', twap: 'TWAP' } as const
const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const

/** A sentence that reads back as `draft`, provided that it names a token and that its symbols are on the allowlist. */
export function writeSentence(draft: Draft): string {
  const { type, chain, slippageBps, expirySeconds, recipient } = draft
  const trade = [
    type === 'limit' && draft.limitPrice ? '' : OPENINGS[type],
    writeTokens(draft),
    writePrice(draft),
    writeSchedule(draft),
    chain && `on ${networkBySlug(chain).name}`,
  ]
  const terms = [
    trade.filter(Boolean).join(' '),
    slippageBps !== undefined && `${slippageBps / 100}% slippage`,
    expirySeconds && `expires in ${writePeriod(expirySeconds)}`,
    recipient && `recipient ${recipient}`,
  ]
  return terms.filter(Boolean).join(', ')
}

function writeTokens(draft: Draft): string {
  const { amount, amountUnit, sellToken, buyToken } = draft
  const side = draft.amountSide ?? (sellToken ? 'sell' : 'buy')
  const [object, counterpart] = side === 'sell' ? [sellToken, buyToken] : [buyToken, sellToken]
  const size =
    amount &&
    (amountUnit === 'usd' ? `$${writeNumber(amount)}` : `${writeNumber(amount)}${amountUnit === 'percent' ? '%' : ''}`)
  const link = size && object && { usd: 'of', percent: 'of my', token: '' }[amountUnit ?? 'token']
  const verb = side === 'sell' && buyToken && sellToken && draft.type === 'market' ? 'swap' : side
  return [verb, size, link, object, counterpart && `${side === 'sell' ? 'for' : 'with'} ${counterpart}`]
    .filter(Boolean)
    .join(' ')
}

function writePrice(draft: Draft): string | undefined {
  const { limitPrice, limitPriceOf = 'sell', limitPriceUnit } = draft
  if (!limitPrice) return undefined
  const priced = draft[`${limitPriceOf}Token`]
  const quote = draft[`${otherSide(limitPriceOf)}Token`]
  const price =
    limitPriceUnit === 'usd' ? `$${writeNumber(limitPrice)}` : `${writeNumber(limitPrice)}${quote ? ` ${quote}` : ''}`
  // An address is long, and the token that a price is in already says which side is priced.
  const isImplied = limitPriceUnit !== 'usd' && quote && priced?.startsWith('0x')
  return priced && !isImplied ? `at ${price} per ${priced}` : `at ${price}`
}

function writeSchedule({ parts, intervalSeconds, durationSeconds }: Draft): string {
  return [
    parts && `in ${parts} parts`,
    durationSeconds && `over ${writePeriod(durationSeconds)}`,
    intervalSeconds && !(parts && durationSeconds) && `every ${writePeriod(intervalSeconds)}`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** `1.500` is in doubt where the decimal mark is a comma; `1.5000` is not. */
function writeNumber(decimal: string): string {
  return /^[1-9]\d{0,2}\.\d{3}$/.test(decimal) ? `${decimal}0` : decimal
}

function writePeriod(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds % length === 0) ?? UNITS[3]
  return `${seconds / length} ${unit}${seconds === length ? '' : 's'}`
}
