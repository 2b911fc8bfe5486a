import { ratio, ratioOf, times } from '../../../market/ratio.ts'
import { readTypedNumber } from '../../../market/typed-number.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import { decimalComma } from '../locale.ts'
import type { FieldName, Route } from '../route.ts'
import { editForm, type FormEdit } from '../route-actions.ts'

interface DraftField {
  field: FieldName
  /** What the field shows when its value did not come from typing into it. */
  shown: string
  /** The edit that a text stands for. It throws a `TradeError` for text that it cannot take, and must take ''. */
  parse(text: string): FormEdit
}

/** Props for a text input over one part of the draft. What is typed stays as typed, and text that is wrong stops review. */
export function draftField({ typed }: Route, { field, shown, parse }: DraftField) {
  return {
    value: typed[field]?.text ?? shown,
    'aria-invalid': !!typed[field]?.error,
    // So that Enter opens review.
    form: 'trade-form',
    autoComplete: 'off',
    spellCheck: false,
    onChange({ target: { value: text } }: { target: { value: string } }) {
      try {
        editForm({ ...parse(text.trim()), typed: { field, text } })
      } catch (error) {
        if (!(error instanceof TradeError)) throw error
        editForm({ ...parse(''), typed: { field, text, error: error.message } })
      }
    },
  }
}

/** A plain decimal, or undefined for an empty field. */
export function typedDecimal(label: string, text: string): string | undefined {
  if (text === '' || text === '.' || text === ',') return undefined
  const number = readTypedNumber(text, { decimalComma })
  if (!number.ok) throw new TradeError(`${label}: ${number.reason}`)
  return number.value
}

/** The typed number times `scale`, such as basis points from a percentage. It must come out whole. */
function typedInteger(label: string, text: string, scale: number): number | undefined {
  const decimal = typedDecimal(label, text)
  if (decimal === undefined) return undefined
  const { numerator, denominator } = times(ratioOf(decimal), ratio(BigInt(scale)))
  if (numerator % denominator !== 0n) throw new TradeError(`${label}: that has too many decimals.`)
  if (numerator / denominator >= 2n ** 32n) throw new TradeError(`${label}: that number is too large.`)
  return Number(numerator / denominator)
}

/** A whole number above zero, such as parts, or seconds from a number of minutes. */
export function typedCount(label: string, text: string, scale = 1): number | undefined {
  const count = typedInteger(label, text, scale)
  if (count === 0) throw new TradeError(`${label}: enter more than zero.`)
  return count
}

/** Basis points from a percentage. */
export function typedBps(label: string, text: string): number | undefined {
  const bps = typedInteger(label, text.replace(/\s*%$/, ''), 100)
  if (bps !== undefined && bps > 10_000) throw new TradeError(`${label}: it cannot be over 100%.`)
  return bps
}

/** How a number was read, whenever its separators or suffix leave room for doubt. */
export function readingOfNumber(text: string): string | undefined {
  const number = readTypedNumber(text, { decimalComma })
  if (!number.ok || (!number.ambiguous && /^\s*\d*\.?\d*\s*$/.test(text))) return undefined
  return `Read as ${number.value}`
}
