import * as z from 'zod'
import { MAX_ORDERS, type OrderDraft } from '../../intent/request.ts'
import { formatDollars } from '../../market/amounts.ts'
import { getLinkName } from '../../market/resolve-token.ts'
import type { Token } from '../../market/tokens.ts'
import { tradingText } from '../../messages/trading.ts'
import { getToken } from '../../trading/plan/look-up-token.ts'
import { prepareOrder } from '../../trading/plan/prepare-order.ts'
import { findReasonToKeep, isExcepted, type ReasonToKeep, sortForSale } from '../../trading/plan/sale-of-all.ts'
import { isTransient } from '../../trading/trade-error.ts'
import { findToken, findTokenRefusal } from './find-token.ts'
import { readHeldTokens } from './holdings.ts'
import { type Desk, findWrapRefusal } from './quote-orders.ts'
import { Refusal } from './tool.ts'
import { amountSchema, amountView } from './views.ts'

export const leftOutSchema = amountSchema.extend({
  reason: z
    .enum(['excepted', 'notDust', 'doubtful', 'later'])
    .describe(
      'To sell a `doubtful` one all the same, name it in an order. For a `later` one, call again once these have filled',
    ),
  message: z.string(),
})

type LeftOut = z.output<typeof leftOutSchema>
type Reason = Pick<LeftOut, 'reason' | 'message'>

const EXCEPTED: Reason = { reason: 'excepted', message: 'It was named as one to keep.' }
const LATER: Reason = { reason: 'later', message: 'This round has no room for it.' }

/** Turns a sale of everything into one order for each holding, by the rules of the page's checklist. */
export async function listSales(desk: Desk, { except = [], underUsd, ...terms }: OrderDraft) {
  const { context, venue, owner, gather } = desk
  if (!owner) throw new Refusal('BadInput', 'Give `owner` to find what it holds.')
  for (const name of except) {
    if ((await findToken(context, venue, name)).status !== 'unknown') continue
    // A misspelt name would sell the very token that was to stay.
    throw new Refusal('UnknownToken', `except: ${name} is not a token we know on ${venue.network.name}.`)
  }
  const bought = await findToken(context, venue, terms.buyToken ?? '')
  const refusal = findTokenRefusal(venue, bought, terms.buyToken ?? '')
  if (refusal) throw refusal
  const buy = getToken(bought)
  const { holdings, failure } = await readHeldTokens(context, venue, { owner })
  const drafts: OrderDraft[] = []
  const leftOut: LeftOut[] = []
  let delay: Error | undefined

  async function findReason(sell: Token, draft: OrderDraft): Promise<Reason | undefined> {
    if (await gather((facts) => isExcepted(sell, except, facts))) return EXCEPTED
    const wrap = findWrapRefusal({ tokens: { sell, buy } })
    if (wrap) return { reason: 'doubtful', message: wrap.message }
    if (delay || drafts.length === MAX_ORDERS) return LATER
    const { reason, cause } = await gather((facts) => ({
      reason: findReasonToKeep(draft, underUsd, facts),
      cause: prepareOrder(draft, facts).obstacle?.cause,
    }))
    if (!isTransient(cause)) return reason && describeReason(reason)
    delay = cause
    return LATER
  }

  for (const { token, atoms } of sortForSale(holdings, !!underUsd)) {
    if (token.address === buy?.address) continue
    const draft = { ...terms, sellToken: getLinkName(token) }
    const reason = await findReason(token, draft)
    if (reason) leftOut.push({ ...amountView(atoms, token), ...reason })
    else drafts.push(draft)
  }
  if (drafts.length > 0) return { drafts, leftOut, notes: failure ? [failure.message] : [] }
  throw (
    delay ??
    failure ??
    new Refusal('NothingToSell', `Nothing that ${owner} holds on ${venue.network.name} fits this sale.`, { leftOut })
  )
}

function describeReason(found: ReasonToKeep): Reason {
  if (found.code === 'doubtful') return { reason: 'doubtful', message: tradingText.format(found.problem) }
  if (found.code === 'worthUnknown')
    return { reason: 'doubtful', message: 'The orderbook cannot say what it is worth.' }
  return {
    reason: 'notDust',
    message: `It is worth ${formatDollars(found.worth)}, not under ${formatDollars(found.most)}.`,
  }
}
