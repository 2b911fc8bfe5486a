import type { Draft } from '../../../intent/draft.ts'
import type { Route } from '../route.ts'

/** The form follows a sentence that says nothing of this field, so filling it in contradicts nothing. */
export function isLeftOpen({ reading }: Route, field: keyof Draft): boolean {
  return reading?.request.kind === 'trade' && reading.request.orders.every((order) => order[field] === undefined)
}
