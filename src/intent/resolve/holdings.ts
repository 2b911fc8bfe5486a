import { EVERY_TOKEN } from '../draft.ts'
import type { Findings } from '../findings.ts'
import type { Holdings } from '../spread.ts'

/** A holding worth less than this many dollars is dust. */
const DUST_USD = '10'

/** Completes an order that sells every token held. */
export function resolveHoldings(found: Findings, holdings: Holdings): void {
  const { draft, entities } = found
  const { start, end, except, under, isDust } = holdings
  const others = entities.filter((entity) => entity.end <= start || entity.start >= end)
  entities.splice(0, entities.length, ...others, { type: 'everything', value: EVERY_TOKEN, start, end })
  if (draft.buyToken === EVERY_TOKEN) draft.buyToken = undefined
  const isAll = draft.sellToken === EVERY_TOKEN && draft.amount === '100' && draft.amountUnit === 'percent'
  if (!isAll || draft.type !== 'market' || draft.keep) found.warn('several_actions.everythingPlain', holdings)

  for (const { symbol, start, end } of except) {
    if (!symbol) continue
    draft.except = [...new Set([...(draft.except ?? []), symbol])]
    entities.push({ type: 'except', value: symbol, start, end })
  }
  const most = under && found.accept(under)
  if (under && most) found.state('underUsd', most, { type: 'underUsd', span: under })
  else if (isDust) draft.underUsd = DUST_USD
}
