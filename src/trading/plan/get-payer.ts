import { asErc20, type Token } from '../../market/tokens.ts'
import { isOpen } from '../order/order-state.ts'
import type { AccountKind, Batching, Payer } from '../order/payer.ts'
import type { Hex } from '../schemas.ts'
import { committedWithSchedules } from '../twap/safe-parts.ts'
import type { Answer, Facts } from './facts.ts'

/** All that the planner needs to know, once all of it is known. `replaces` is an order that will no longer need funds. */
export function getPayer(facts: Facts, sellToken: Token | undefined, replaces?: Hex): Answer<Payer> {
  const { owner, account, signsOnly } = facts
  if (!owner || !account || !sellToken) return {}
  const { kind, orders, schedules, ownUids = [], unlimitedApproval = false } = account
  const token = asErc20(sellToken)
  const others = (orders ?? [])
    .filter((order) => isOpen(order) && order.sellToken === token.address && order.uid !== replaces)
    // An unsigned order may be a stranger's, and a declined one stays in the book too.
    .filter(({ status, uid }) => status === 'open' || ownUids.includes(uid))
  const none = { data: null, error: undefined }
  const funds = facts.get('funds', { owner, token: sellToken })
  const domain = signsOnly ? none : facts.get('permitDomain', token)
  const permit = others.length > 0 ? facts.get('pendingPermit', { token, orders: others }) : none

  const error = funds.error ?? kind.error ?? domain.error ?? schedules.error
  if (!funds.data || !kind.data || domain.data === undefined || !orders || !schedules.data) return { error }
  if (permit.data === undefined) return { error: error ?? permit.error }
  const ended = orders.filter((order) => !isOpen(order))
  const data = {
    ...kind.data,
    ...decideBatching(kind.data, account.batching),
    funds: funds.data,
    permitDomain: domain.data,
    pendingPermit: permit.data ?? undefined,
    committed: committedWithSchedules([...others, ...ended], schedules.data, token, facts.now),
    unlimitedApproval,
    signsOnly,
  }
  return { data, error }
}

function decideBatching(
  { canBatch, canUpgrade }: AccountKind,
  batching?: Batching,
): Pick<Payer, 'canBatch' | 'batchOffer'> {
  if (canUpgrade) return { canBatch: batching === 'chosen', batchOffer: 'upgrade' }
  return canBatch && batching ? { canBatch: batching === 'chosen', batchOffer: 'again' } : { canBatch }
}
