import type { OrderTerms } from '../order/order.ts'
import type { SignPartStep } from '../order/steps.ts'

/** One part as an ordinary order with a window of its own. */
export function partTerms({ terms, schedule, index }: SignPartStep, start: number): OrderTerms {
  const { parts, intervalSeconds, partSellAmount, partBuyAmount } = schedule
  return {
    ...terms,
    sellAmount: partSellAmount,
    buyAmount: partBuyAmount,
    startsAt: start + index * intervalSeconds,
    validForSeconds: intervalSeconds - 1,
    details: { orderClass: 'twap', schedule: { intervalSeconds, parts, start } },
  }
}
