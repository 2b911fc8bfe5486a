/** An exact, non-negative fraction. Prices and shares are held this way so that money never meets floating point. */
export interface Ratio {
  numerator: bigint
  denominator: bigint
}

export type Rounding = 'down' | 'up' | 'nearest'

export function ratio(numerator: bigint, denominator = 1n): Ratio {
  return { numerator, denominator }
}

/** Reads a plain decimal such as `12.5`, or the exponent form in which JSON writes small numbers. */
export function parseRatio(decimal: string): Ratio {
  if (/^\d+$/.test(decimal)) return ratio(BigInt(decimal))
  const match = /^(\d+)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i.exec(decimal)
  if (!match) throw new RangeError(`"${decimal}" is not a decimal number.`)
  const [, whole = '', fraction = '', exponent = '0'] = match
  const shift = Number(exponent) - fraction.length
  const digits = BigInt(whole + fraction)
  return shift >= 0 ? ratio(digits * 10n ** BigInt(shift)) : ratio(digits, 10n ** BigInt(-shift))
}

export function plus(a: Ratio, b: Ratio): Ratio {
  return ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator)
}

export function times(a: Ratio, b: Ratio): Ratio {
  return ratio(a.numerator * b.numerator, a.denominator * b.denominator)
}

export function invert(value: Ratio): Ratio {
  return ratio(value.denominator, value.numerator)
}

export function over(a: Ratio, b: Ratio): Ratio {
  return times(a, invert(b))
}

export function isLess(a: Ratio, b: Ratio): boolean {
  return a.numerator * b.denominator < b.numerator * a.denominator
}

export function toInteger({ numerator, denominator }: Ratio, rounding: Rounding = 'down'): bigint {
  const carry = { down: 0n, up: denominator - 1n, nearest: denominator / 2n }[rounding]
  return (numerator + carry) / denominator
}

/** A plain decimal of at most `places` decimals, with no exponent and no trailing zeros. */
export function toDecimal(value: Ratio, places: number, rounding: Rounding = 'down'): string {
  if (value.denominator === 1n) return value.numerator.toString()
  const scaled = toInteger(times(value, ratio(10n ** BigInt(places))), rounding)
  const digits = scaled.toString().padStart(places + 1, '0')
  const point = digits.length - places
  const fraction = digits.slice(point).replace(/0+$/, '')
  return fraction ? `${digits.slice(0, point)}.${fraction}` : digits.slice(0, point)
}

/** A plain decimal of `digits` significant digits. The whole part is never cut. */
export function toSignificant(value: Ratio, digits: number, rounding: Rounding = 'down'): string {
  if (value.numerator === 0n) return '0'
  const whole = toInteger(value)
  if (whole > 0n) return toDecimal(value, Math.max(0, digits - whole.toString().length), rounding)
  const leadingZeros = ((value.denominator - 1n) / value.numerator).toString().length - 1
  return toDecimal(value, leadingZeros + digits, rounding)
}

/** Zeros at either end do not count. */
export function significantDigits(decimal: string): number {
  return decimal.replace('.', '').replace(/^0+|0+$/g, '').length
}
