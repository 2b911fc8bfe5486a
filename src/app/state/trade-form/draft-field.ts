import { formatDecimal, getFigureStyle } from '../../../market/figures.ts'
import { parseRatio, ratio, times } from '../../../market/ratio.ts'
import { parseTypedNumber, plainCharacter } from '../../../market/typed-number.ts'
import { commonText } from '../../../messages/common.ts'
import { explain } from '../../../messages/explain.ts'
import { message } from '../../../trading/message.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import { decimalComma } from '../locale.ts'
import type { FieldName, Route, Typed } from '../route.ts'
import { editForm, type FormEdit } from '../route-actions.ts'

interface DraftField {
  field: FieldName
  /** What the field shows when its value did not come from typing into it. A plain decimal gets the page's mark. */
  shown: string
  /** The edit that a text stands for. It throws a `TradeError` for text that it cannot take, and must take ''. */
  parse(text: string): FormEdit
  unit?: Typed['unit']
}

class TwoReadings extends TradeError {
  readonly figure: string
  readonly values: string[]

  constructor(label: string, figure: string, values: string[]) {
    super(message('fieldTwoReadings', { label, figure }))
    this.figure = figure
    this.values = values
  }
}

/** Props for a text input over one part of the draft. What is typed stays as typed, and text that is wrong stops review. */
export function bindDraftField({ typed }: Route, { field, shown, parse, unit }: DraftField) {
  return {
    value: typed[field]?.text ?? (/^\d+\.\d+$/.test(shown) ? formatDecimal(shown) : shown),
    'aria-invalid': !!typed[field]?.error,
    // So that Enter opens review.
    form: 'trade-form',
    autoComplete: 'off',
    spellCheck: false,
    onChange({ target: { value: text } }: { target: { value: string } }) {
      try {
        editForm({ ...parse(text.trim()), typed: { field, text, unit } })
      } catch (error) {
        if (!(error instanceof TradeError)) throw error
        const readings = error instanceof TwoReadings ? getReadings(text.trim(), error, parse) : undefined
        editForm({ ...parse(''), typed: { field, text, unit, error: explain(error), readings } })
      }
    },
  }
}

/**
 * Worked out now, as the field may be out of view when the answer comes. Each holds only what it adds to an empty field,
 * so that it undoes no edit made in between.
 */
function getReadings(typed: string, { figure, values }: TwoReadings, parse: DraftField['parse']): Typed['readings'] {
  const empty = parse('')
  return values.map((value) => {
    const text = typed.replace(figure, formatDecimal(value))
    try {
      // After a leading zero, a point cannot group digits.
      const { draft, options } = parse(typed.replace(figure, `0${value}`))
      return { value, text, draft: getChanges(empty.draft, draft), options: getChanges(empty.options, options) }
    } catch (error) {
      if (!(error instanceof TradeError)) throw error
      return { value, text, error: explain(error) }
    }
  })
}

function getChanges<T extends object>(before: T | undefined, after: T | undefined): Partial<T> {
  const changes = Object.entries(after ?? {}).filter(([key, value]) => value !== before?.[key as keyof T])
  return Object.fromEntries(changes) as Partial<T>
}

/** A plain decimal, or undefined for an empty field. */
export function parseDecimalField(label: string, text: string): string | undefined {
  if (text === '' || text === '.' || text === ',') return undefined
  const number = parseTypedNumber(text, { decimalComma })
  if (!number.ok) throw new TradeError(message('fieldUnreadable', { label, reason: number.reason }))
  const values = getBothValues(text)
  if (values) throw new TwoReadings(label, text, values)
  return number.value
}

/** With its mark as a decimal mark and as a group separator, if this person could mean either. */
function getBothValues(text: string): string[] | undefined {
  // A mark at the end may be the punctuation that was copied with it, and settles nothing.
  const figure = [...text.replace(/\p{Cf}/gu, '')].map(plainCharacter).join('').trim().replace(/[.,]$/, '')
  const number = parseTypedNumber(figure, { decimalComma })
  if (!number.ok || !number.ambiguous) return undefined
  return [figure.replace(/\d/, '0$&'), figure.replace(/[.,]/, '')]
    .map((written) => parseTypedNumber(written))
    .flatMap((reading) => (reading.ok ? [reading.value] : []))
}

/** The typed number times `scale`, such as basis points from a percentage. It must come out whole. */
function parseIntegerField(label: string, text: string, scale: number): number | undefined {
  const decimal = parseDecimalField(label, text)
  if (decimal === undefined) return undefined
  const { numerator, denominator } = times(parseRatio(decimal), ratio(BigInt(scale)))
  if (numerator % denominator !== 0n) throw new TradeError(message('fieldTooManyDecimals', { label }))
  if (numerator / denominator >= 2n ** 32n) throw new TradeError(message('fieldTooLarge', { label }))
  return Number(numerator / denominator)
}

/** A whole number above zero, such as parts, or seconds from a number of minutes. */
export function parseCountField(label: string, text: string, scale = 1): number | undefined {
  const count = parseIntegerField(label, text, scale)
  if (count === 0) throw new TradeError(message('fieldZero', { label }))
  return count
}

/** Basis points from a percentage. */
export function parseBpsField(label: string, text: string): number | undefined {
  const bps = parseIntegerField(label, text.replace(/\s*%$/, ''), 100)
  if (bps !== undefined && bps > 10_000) throw new TradeError(message('fieldOverWhole', { label }))
  return bps
}

/** How a number was read, unless it was written as a plain decimal. */
export function formatNumberReading(text: string, { readings }: Typed): string | undefined {
  if (readings) return commonText('chooseReading')
  const number = parseTypedNumber(text)
  if (!number.ok || /^\s*\d*\.?\d*\s*$/.test(text.replace(getFigureStyle().decimalMark, '.'))) return undefined
  return commonText('readAs', { number: formatDecimal(number.value) })
}
