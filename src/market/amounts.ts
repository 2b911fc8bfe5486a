import { addSign, formatDecimal, groupThousands } from './figures.ts'
import { parseRatio, type Ratio, type Rounding, ratio, times, toDecimal, toInteger, toSignificant } from './ratio.ts'
import type { Token } from './tokens.ts'

export const MAX_UINT256 = 2n ** 256n - 1n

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
  const dollars = toDecimal(value, 2, 'nearest')
  if (dollars === '0' && value.numerator > 0n) return `<${addSign(formatDecimal('0.01'), 'currency')}`
  const [whole, cents = ''] = dollars.replace('-', '').split('.')
  return `${dollars.startsWith('-') ? '-' : ''}${addSign(groupThousands(`${whole}.${cents.padEnd(2, '0')}`), 'currency')}`
}

/** Six significant digits, for a price that cents would blur. */
export function shortDollars(value: Ratio, rounding: Rounding = 'down'): string {
  return addSign(shortNumber(value, rounding), 'currency')
}

export function formatBps(bps: number): string {
  const percent = toDecimal(ratio(BigInt(Math.abs(Math.round(bps))), 100n), 2)
  return `${bps < 0 ? '−' : ''}${addSign(formatDecimal(percent), 'percent')}`
}
