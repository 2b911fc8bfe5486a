import type { Hex } from '../schemas.ts'
import { cancelBySignature } from '../wallet/cancel.ts'
import { invalidation } from '../wallet/cancel-on-chain.ts'
import { transact } from '../wallet/transactions.ts'
import type { Signer } from '../wallet/wallet.ts'
import { openParts, type PlacedSchedule } from './placed-schedule.ts'
import { removal } from './safe.ts'

/** One signature for signed parts. For a Safe, one batch that removes the schedule and withdraws its open part. */
export function cancelSchedule(signer: Signer, schedule: PlacedSchedule): Promise<void> {
  const { venue, wallet } = signer
  const uids = openParts(schedule).map(({ uid }) => uid)
  if (schedule.keeper === 'orderbook') return cancelBySignature(signer, uids)
  return transact(signer, [
    ...uids.map((uid) => invalidation(venue, uid)),
    removal(venue, wallet.address, schedule.id as Hex),
  ])
}
