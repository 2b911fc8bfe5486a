import * as z from 'zod'
import { explain } from '../../messages/explain.ts'
import type { OrderTerms } from '../../trading/order/order.ts'
import { startsLater } from '../../trading/order/start.ts'
import { checkStartIsKept, checkStartsAreHonoured } from '../../trading/run/check-start.ts'
import { type Hex, parseJson } from '../../trading/schemas.ts'
import { hasCode, isTransient } from '../../trading/trade-error.ts'
import type { Venue } from '../../trading/venue.ts'
import { Refusal } from './tool.ts'
import { errorView } from './views.ts'

const documentSchema = z.object({ metadata: z.object({ validFrom: z.int() }) })

/** Before anything is handed out to sign. If the orderbook was only busy, the agent is told when to come back. */
export async function requireStartsHonoured(venue: Venue, allTerms: readonly OrderTerms[]): Promise<void> {
  const later = allTerms.find(startsLater)
  if (!later) return
  await checkStartsAreHonoured(venue, later).catch((error) => {
    if (!isTransient(error.cause)) throw error
    const { retryAfterSeconds } = errorView(error.cause)
    throw new Refusal('StartUnchecked', explain(error), { transient: true, retryAfterSeconds })
  })
}

/** After posting. The order stands whatever this finds, so each refusal has its uid. */
export async function requireStartKept(venue: Venue, uid: Hex, appData: string): Promise<void> {
  const validFrom = documentSchema.safeParse(parseJson(appData)).data?.metadata.validFrom
  if (validFrom === undefined) return
  await checkStartIsKept(venue, { uid, validFrom }).catch((error) => {
    if (hasCode(error, 'StartDropped')) {
      const advice = 'Cancel it with build_cancellation, and submit no other order that starts later.'
      const message = 'The order is placed, but the orderbook did not keep its start time, so it may fill at once.'
      throw new Refusal('StartDropped', message, { uid, advice })
    }
    const advice = 'Do not build it again. Repeat this call until it passes, before you submit another.'
    const message = 'The order is placed, but the orderbook has not confirmed its start time.'
    throw new Refusal('StartUnconfirmed', message, { uid, advice, transient: true })
  })
}
