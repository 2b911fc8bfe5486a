import { MAX_ORDERS, type OrderDraft } from '../../../intent/request.ts'
import { formatDollars } from '../../../market/amounts.ts'
import { getLinkName } from '../../../market/resolve-token.ts'
import { basketText } from '../../../messages/basket.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Facts } from '../../../trading/plan/facts.ts'
import { getToken, lookUpToken } from '../../../trading/plan/look-up-token.ts'
import { findReasonToKeep, isExcepted, type ReasonToKeep, sortForSale } from '../../../trading/plan/sale-of-all.ts'
import type { ValuedHolding } from '../../../trading/tokens/portfolio.ts'
import { type BasketRecord, createRow, getRowKey, isPlanned, type Row } from './rows.ts'

interface Sale extends BasketRecord {
  /** The order that sells every token. */
  draft: OrderDraft
  /** The most valuable first. */
  holdings: readonly ValuedHolding[]
}

/** "Everything" as a checklist: those already sent, then a row for each holding. A round takes ten. */
export function listHoldings({ draft, holdings, ...record }: Sale, facts: Facts): Row[] {
  const { except = [], underUsd, ...terms } = draft
  const bought = getToken(lookUpToken(facts, draft.buyToken))
  const sentKeys = new Set([
    ...record.entries.flatMap((entry) => getRowKey(entry, record.memo) ?? []).reverse(),
    ...record.memo.wrapped,
  ])
  const rows = [...sentKeys].map((key) => createRow(key, terms, record)).filter(({ sent }) => sent)

  for (const holding of sortForSale(holdings, !!underUsd)) {
    const { token } = holding
    const row = { ...createRow(token.address, { ...terms, sellToken: getLinkName(token) }, record), holding }
    if (row.sent || token.address === bought?.address) continue
    const tick = record.memo.ticks[row.key]
    if (tick === false) row.leftOut = basketText('unticked')
    else if (!tick && isExcepted(token, except, facts)) row.leftOut = basketText('excepted')
    else if (!tick && token.origin === 'contract') row.leftOut = basketText('unlisted')
    else if (rows.filter(isPlanned).length === MAX_ORDERS) row.isForLater = true
    else if (!tick) row.leftOut = formatReason(findReasonToKeep(row.draft, underUsd, facts))
    rows.push(row)
  }
  return rows
}

function formatReason(reason: ReasonToKeep | undefined): string | undefined {
  if (reason?.code === 'notDust')
    return basketText('notDust', { worth: formatDollars(reason.worth), most: formatDollars(reason.most) })
  return reason && (reason.code === 'doubtful' ? tradingText.format(reason.problem) : basketText('worthUnknown'))
}
