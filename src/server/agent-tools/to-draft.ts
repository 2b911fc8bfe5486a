import { EVERY_TOKEN } from '../../intent/draft.ts'
import type { OrderDraft } from '../../intent/request.ts'
import type { OrderInput } from './inputs.ts'
import { Refusal } from './tool.ts'

/** An argument that the order could not honour is refused, never dropped. */
export function toDraft({ acknowledge, fillOrKill, ...stated }: OrderInput): OrderDraft {
  const isPriced = !!stated.limitPrice || stated.priceOffsetBps !== undefined
  const draft = { ...stated, type: stated.type ?? (isPriced ? 'limit' : 'market'), fillOrKill: fillOrKill || undefined }
  const fault = findPriceFault(draft, isPriced) ?? findSaleFault(draft)
  if (fault) throw new Refusal('BadInput', fault)
  return draft
}

function findPriceFault(draft: OrderDraft, isPriced: boolean): string | undefined {
  const { type, limitPriceOf, limitPriceUnit } = draft
  if (type !== 'limit' && !isPriced && !limitPriceOf && !limitPriceUnit) return undefined
  if (type === 'market')
    return 'A market order cannot have a limit price. Remove it, or give `type: "limit"` and a `limitPrice`.'
  if (!isPriced) return 'At what price do you want to trade? Give `limitPrice`.'
  if (!limitPriceOf) return 'Which token is that the price of? Give `limitPriceOf` as "sell" or "buy".'
  const hasSlippage = type === 'limit' && draft.slippageBps !== undefined
  return hasSlippage ? 'A limit order cannot have slippage. Remove it to go on.' : undefined
}

function findSaleFault({
  sellToken,
  except,
  underUsd,
  amountUnit,
  amountSide,
  keep,
  buyChain,
  limitPrice,
}: OrderDraft): string | undefined {
  if (sellToken !== EVERY_TOKEN)
    return except || underUsd ? '`except` and `underUsd` need a `sellToken` of "*".' : undefined
  if (buyChain) return 'A sale of everything stays on one network. Name the token to send across.'
  if (amountUnit !== 'percent' || amountSide === 'buy')
    return 'A sale of everything takes its `amount` in percent of what is sold.'
  return keep || limitPrice ? 'One `keep` or `limitPrice` cannot fit every token. Name the token to sell.' : undefined
}
