import { describeSteps } from '../trading/wallet/describe-step.ts'
import type { Step } from '../trading/wallet/plan.ts'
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
