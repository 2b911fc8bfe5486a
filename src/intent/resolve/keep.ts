import type { Findings } from '../findings.ts'
import type { Kept } from '../frame.ts'
import { getToken } from './legs.ts'

/** An amount can be kept only of the token that is sold, when all the rest of it goes. */
export function resolveKeep(found: Findings, kept: Kept) {
  const { draft } = found
  const value = found.accept(kept)
  if (!value) return
  const isOfSold = !!draft.sellToken && (!kept.asset || getToken(kept.asset) === draft.sellToken)
  const sellsRest = !draft.amount || (draft.amount === '100' && draft.amountUnit === 'percent')
  if (!isOfSold || !sellsRest) return found.warn('several_actions.keep', kept)
  found.state('keep', value, { type: 'keep', span: kept })
  Object.assign(draft, { amount: '100', amountUnit: 'percent', amountSide: 'sell' })
}
