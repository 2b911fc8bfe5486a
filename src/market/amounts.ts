import { parseRatio, type Ratio, type Rounding, ratio, times, toDecimal, toInteger, toSignificant } from './ratio.ts'
import type { Token } from './tokens.ts'

export const MAX_UINT256 = 2n ** 256n - 1n

/** Figures have a decimal point in every language, so that one that is shown reads back the same. */
const FIGURES = 'en-US'
const WHOLE_NUMBERS = new Intl.NumberFormat(FIGURES)
const DOLLARS = new Intl.NumberFormat(FIGURES, { style: 'currency', currency: 'USD' })

type Scale = Pick<Token, 'decimals'>
type Labelled = Pick<Token, 'decimals' | 'symbol'>

export function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b
}

export function toUnits(atoms: bigint, { decimals }: Scale): Ratio {
  return ratio(atoms, 10n ** BigInt(decimals))
}

export function roundToAtoms(units: Ratio, { decimals }: Scale, rounding: Rounding = 'down'): bigint {
  return toInteger(times(units, ratio(10n ** BigInt(decimals))), rounding)
}

/** Digits past the token's decimals are cut off. */
export function toAtoms(decimal: string, token: Scale): bigint {
  return roundToAtoms(parseRatio(decimal), token)
}

export function fromAtoms(atoms: bigint, token: Scale): string {
  return toDecimal(toUnits(atoms, token), token.decimals)
}

/** `Intl` gets the whole part alone, because it would round a long fraction. */
export function groupThousands(decimal: string): string {
  return decimal.replace(/^\d+/, (whole) => WHOLE_NUMBERS.format(BigInt(whole)))
}

/** Every digit, for figures that are signed or received: `1,234.567891 USDC`. */
export function exactAmount(atoms: bigint, token: Labelled): string {
  return `${groupThousands(fromAtoms(atoms, token))} ${token.symbol}`
}

/** Six significant digits, for estimates and balances: `1,234.56 USDC`. */
export function shortAmount(atoms: bigint, token: Labelled, rounding: Rounding = 'down'): string {
  return `${shortNumber(toUnits(atoms, token), rounding)} ${token.symbol}`
}

export function shortNumber(value: Ratio, rounding: Rounding = 'down'): string {
  return groupThousands(toSignificant(value, 6, rounding))
}

export function formatDollars(value: Ratio): string {
  const dollars = toDecimal(value, 2, 'nearest') as `${number}`
  return dollars === '0' && value.numerator > 0n ? `<${DOLLARS.format('0.01')}` : DOLLARS.format(dollars)
}

export function formatBps(bps: number): string {
  return `${bps < 0 ? '−' : ''}${toDecimal(ratio(BigInt(Math.abs(Math.round(bps))), 100n), 2)}%`
}
