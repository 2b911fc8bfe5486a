import { exactAmount, MAX_UINT256 } from '../../market/amounts.ts'
import { nativeToken, type Token } from '../../market/tokens.ts'
import type { Step } from './plan.ts'

interface StepText {
  title: string
  detail?: string
}

const COSTS_GAS = 'A transaction: it costs gas.'
const FREE = 'A signature: no gas.'

/** A plan as a list with the row under way. A schedule's signatures, which end its plan, share one row. */
export function describeSteps(plan: readonly Step[], done?: number): { steps: StepText[]; current?: number } {
  const first = plan.findIndex(({ type }) => type === 'signPart')
  if (first < 0) return { steps: plan.map(describeStep), current: done }
  const count = plan.length - first
  const signed =
    done !== undefined && done >= first ? `${done - first} of ${count} signed.` : 'One signature each: no gas.'
  const parts = { title: `Sign ${count} ${count === 1 ? 'part' : 'parts'}`, detail: signed }
  return { steps: [...plan.slice(0, first).map(describeStep), parts], current: done && Math.min(done, first) }
}

export function describeStep(step: Step): StepText {
  if ('title' in step) return step
  switch (step.type) {
    case 'wrap':
      return {
        title: `Wrap ${exactAmount(step.amount, nativeToken(step.token.chainId))}`,
        detail: leftWrapped(step) + COSTS_GAS,
      }
    case 'unwrap':
      return { title: `Unwrap ${exactAmount(step.amount, step.token)}`, detail: COSTS_GAS }
    case 'resetApproval':
      return {
        title: `Reset the ${step.token.symbol} approval to zero`,
        detail: `${step.token.symbol} takes a new approval only from zero. ${COSTS_GAS}`,
      }
    case 'spendPermit':
      return {
        title: 'Use up the permit of your open swap',
        detail: `It would otherwise cut the approval below what this order needs. You can also wait for that swap to end. ${COSTS_GAS}`,
      }
    case 'approve': {
      const others = step.committed > 0n && step.amount !== MAX_UINT256
      const covers = others ? `Includes ${exactAmount(step.committed, step.token)} for your open orders. ` : ''
      return { title: `Approve ${allowanceText(step.amount, step.token)}`, detail: covers + COSTS_GAS }
    }
    case 'permit':
      return { title: `Approve ${allowanceText(step.amount, step.token)}`, detail: FREE }
    case 'switchNetwork':
      return {
        title: `Switch your wallet to ${step.network.name}`,
        detail: 'It is on another network. If it does not ask, switch it there yourself.',
      }
    case 'signOrder':
      return { title: 'Sign the order', detail: FREE }
    case 'presignOrder':
      return { title: 'Confirm the order on chain', detail: `A smart account signs this way. ${COSTS_GAS}` }
    case 'depositOrder':
      return {
        title: `Send ${exactAmount(step.terms.sellAmount, step.terms.sellToken)} with the order`,
        detail: `CoW’s eth-flow contract holds it until the order fills or you take it back. ${COSTS_GAS}`,
      }
    case 'batch':
      return {
        title: 'Confirm one batch',
        detail: `${step.steps.map((inner) => describeStep(inner).title).join('. ')}. ${step.steps.map(leftWrapped).join('')}${COSTS_GAS}`,
      }
  }
}

function allowanceText(amount: bigint, token: Token): string {
  return amount === MAX_UINT256 ? `unlimited ${token.symbol}` : exactAmount(amount, token)
}

function leftWrapped(step: Step): string {
  return step.type === 'wrap' && step.isForOrder
    ? `Whatever the order does not spend stays ${step.token.symbol}, even if it never fills. `
    : ''
}
