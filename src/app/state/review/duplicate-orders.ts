import type { OrderDraft } from '../../../intent/request.ts'
import type { Proposal } from '../../../trading/order/proposal.ts'
import type { Attempt } from '../../../trading/run/place-once.ts'
import type { OutboxEntry } from '../outbox.ts'

type TradeKeys = Pick<OutboxEntry, 'tradeKey' | 'statedKey'>

/** Dollars or a share come to other amounts once the price or the balance has moved, as a first try moves it. */
export function getTradeKeys({ type, terms }: Proposal, draft: OrderDraft): TradeKeys {
  const { bridge } = terms
  // A deposit address is new on every try, so it says nothing of which trade this is.
  const paid = bridge ? [bridge.recipient, bridge.buyToken.chainId, bridge.buyToken.address] : [terms.receiver]
  const getKey = (figures: unknown[]) =>
    [type, terms.kind, terms.sellToken.address, terms.buyToken.address, ...figures, ...paid].join()
  const { amount, amountUnit = 'token', amountSide = 'sell', limitPrice, limitPriceOf, limitPriceUnit } = draft
  // Only where stated, so that the keys in an earlier release's outbox still match.
  const later = [draft.priceOffsetBps, draft.keep].filter((figure) => figure !== undefined)
  return {
    tradeKey: getKey(type === 'limit' ? [terms.sellAmount, terms.buyAmount] : [terms[`${terms.kind}Amount`]]),
    statedKey: getKey([amount, amountUnit, amountSide, limitPrice, limitPriceOf, limitPriceUnit, ...later]),
  }
}

/** Earlier tries of this account with the same tokens, newest first. */
export function findAttempts(
  entries: readonly OutboxEntry[],
  trade: TradeKeys & Pick<OutboxEntry, 'chainId' | 'owner'>,
): Attempt[] {
  const getPair = ({ tradeKey }: TradeKeys) => tradeKey.split(',').slice(2, 4).join()
  return entries
    .filter((entry) => entry.chainId === trade.chainId && entry.owner === trade.owner && !entry.refusal)
    .filter((entry) => getPair(entry) === getPair(trade))
    .map((entry) => ({ ...entry, isSimilar: entry.tradeKey !== trade.tradeKey && entry.statedKey !== trade.statedKey }))
}
