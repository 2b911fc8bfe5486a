import type { OwnField } from '../../../trading/plan/order-types.ts'
import type { FormEdit } from '../route-actions.ts'

export function removeFields(fields: readonly OwnField[]): FormEdit {
  const isOption = (field: OwnField) => field === 'protectionBps'
  const cleared = (names: readonly string[]) => Object.fromEntries(names.map((name) => [name, undefined]))
  const priceUnits = fields.includes('limitPrice') ? ['limitPriceOf', 'limitPriceUnit'] : []
  return {
    draft: cleared([...fields.filter((field) => !isOption(field)), ...priceUnits]),
    options: cleared(fields.filter(isOption)),
  }
}
