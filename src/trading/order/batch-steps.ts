import type { Payer } from './payer.ts'
import type { BatchStep, Step } from './steps.ts'

type Sent = BatchStep['steps'][number]

const UNSENT: Step['type'][] = ['permit', 'signOrder', 'signPart', 'switchNetwork']
const SAFE_SET_UP: Step['type'][] = ['setFallbackHandler', 'setDomainVerifier']

/** For an account that can batch: all the transactions as one prompt, and then the signatures. */
export function batchSteps(steps: Step[], { canBatch }: Pick<Payer, 'canBatch'>): Step[] {
  const sent = unbatch(steps)
    .filter((step): step is Sent => !UNSENT.includes(step.type))
    .filter(
      (step, index, all) =>
        !SAFE_SET_UP.includes(step.type) || all.findIndex(({ type }) => type === step.type) === index,
    )
  if (!canBatch || sent.length < 2) return steps
  // A batch is followed by its last call. An order's is the surest sign, as a fill undoes what funding did.
  const inTurn = [...sent.filter((step) => !('terms' in step)), ...sent.filter((step) => 'terms' in step)]
  return [{ type: 'batch', steps: inTurn }, ...steps.filter(({ type }) => UNSENT.includes(type))]
}

export function unbatch(steps: readonly Step[]): Exclude<Step, BatchStep>[] {
  return steps.flatMap<Exclude<Step, BatchStep>>((step) => (step.type === 'batch' ? step.steps : [step]))
}
