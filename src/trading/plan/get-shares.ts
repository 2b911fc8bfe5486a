import type { OrderDraft } from '../../intent/request.ts'
import { parseRatio, plus, ratio } from '../../market/ratio.ts'
import { getAmountSide, type Shares } from '../stated-amount.ts'
import type { Facts } from './facts.ts'
import { getToken, lookUpToken } from './look-up-token.ts'

/** For each order, the percentages that the plan takes of the balance that it sells from. */
export function getShares(orders: readonly OrderDraft[], facts: Facts): Shares[] {
  const taken = orders.map((draft) => ({
    token: getToken(lookUpToken(facts, draft.sellToken))?.address,
    percent: parseRatio((draft.amountUnit === 'percent' && getAmountSide(draft) === 'sell' && draft.amount) || '0'),
  }))
  return taken.map(({ token }, index) => {
    const sum = (some: typeof taken) =>
      some.reduce((total, other) => (other.token === token ? plus(total, other.percent) : total), ratio(0n))
    return { before: sum(taken.slice(0, index)), total: sum(taken) }
  })
}
