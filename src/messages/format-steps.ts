import { describeSteps } from '../trading/order/describe-step.ts'
import type { Step } from '../trading/order/steps.ts'
import { tradingText } from './trading.ts'

/** A plan's rows in words, with the one under way. */
export function formatSteps(plan: readonly Step[], done?: number) {
  const { steps, current } = describeSteps(plan, done)
  const { format } = tradingText
  return {
    steps: steps.map(({ title, detail }) => ({ title: format(title), detail: detail && format(detail) })),
    current,
  }
}
