import { exactAmount, MAX_UINT256 } from '../../market/amounts.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { nativeToken, type Token } from '../../market/tokens.ts'
import { joinSentences, type Message, message } from '../message.ts'
import type { Step } from './steps.ts'

interface StepText {
  title: Message
  detail?: Message
}

const ONLY = { number: 1, count: 1 }
const COSTS_GAS = message('costsGas')
const FREE = message('costsNoGas')

/** A plan as a list with the row under way. A schedule's signatures share one row. */
export function describeSteps(plan: readonly Step[], done?: number): { steps: StepText[]; current?: number } {
  const getRow = (step: Step) => (step.type === 'signPart' ? step.schedule : step)
  const rows = [...new Set(plan.map(getRow))]
  const steps = rows.map((row) => {
    if ('type' in row) return describeStep(row)
    const count = plan.filter((step) => getRow(step) === row).length
    const signed = Math.min((done ?? -1) - plan.findIndex((step) => getRow(step) === row), count)
    const detail = signed < 0 ? message('partsCostNoGas') : message('partsSigned', { signed, count })
    return { title: message('signParts', { count }), detail }
  })
  const next = done === undefined ? undefined : plan[done]
  return { steps, current: next ? rows.indexOf(getRow(next)) : done && rows.length }
}

export function describeStep(step: Step): StepText {
  switch (step.type) {
    case 'wrap':
      return {
        title: message('wrap', { amount: exactAmount(step.amount, nativeToken(step.token.chainId)) }),
        detail: joinSentences(leftWrapped(step), COSTS_GAS),
      }
    case 'unwrap':
      return { title: message('unwrap', { amount: exactAmount(step.amount, step.token) }), detail: COSTS_GAS }
    case 'resetApproval':
      return {
        title: message('resetApproval', { symbol: step.token.symbol }),
        detail: joinSentences(message('whyResetApproval', { symbol: step.token.symbol }), COSTS_GAS),
      }
    case 'spendPermit':
      return { title: message('spendPermit'), detail: joinSentences(message('whySpendPermit'), COSTS_GAS) }
    case 'approve': {
      const others = step.committed > 0n && step.amount !== MAX_UINT256
      const covers = others && message('coversOpenOrders', { committed: exactAmount(step.committed, step.token) })
      return { title: describeApproval(step.amount, step.token), detail: joinSentences(covers, COSTS_GAS) }
    }
    case 'permit':
      return { title: describeApproval(step.amount, step.token), detail: FREE }
    case 'switchNetwork':
      return { title: message('switchNetwork', { network: step.network.name }), detail: message('whySwitchNetwork') }
    case 'signOrder':
      return { title: message('signOrder', step.position ?? ONLY), detail: FREE }
    case 'presignOrder':
      return {
        title: message('presignOrder', step.position ?? ONLY),
        detail: joinSentences(message('whyPresignOrder'), COSTS_GAS),
      }
    case 'depositOrder':
      return {
        title: message('depositOrder', {
          ...(step.position ?? ONLY),
          amount: exactAmount(step.terms.sellAmount, step.terms.sellToken),
        }),
        detail: joinSentences(message('whyDepositOrder'), COSTS_GAS),
      }
    case 'signPart':
      return { title: message('signPart', { part: step.index + 1, parts: step.schedule.parts }) }
    case 'setFallbackHandler':
      return { title: message('setFallbackHandler', { handler: TWAP_CONTRACTS.safeFallbackHandler }) }
    case 'setDomainVerifier':
      return { title: message('setDomainVerifier') }
    case 'createTwap':
      return { title: message('createTwap') }
    case 'batch': {
      const titles = step.steps.map((inner) => message('stepAsSentence', { title: describeStep(inner).title }))
      const cancelling = step.steps.some(({ type }) => type === 'presignOrder') && message('cancellingCostsGas')
      return {
        title: message('batch'),
        detail: joinSentences(...titles, ...step.steps.map(leftWrapped), COSTS_GAS, cancelling),
      }
    }
  }
}

function describeApproval(amount: bigint, token: Token): Message {
  return amount === MAX_UINT256
    ? message('approveUnlimited', { symbol: token.symbol })
    : message('approve', { amount: exactAmount(amount, token) })
}

function leftWrapped(step: Step): Message | undefined {
  return step.type === 'wrap' && step.isForOrder ? message('staysWrapped', { symbol: step.token.symbol }) : undefined
}
