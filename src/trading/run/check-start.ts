import { bytesToHex } from 'viem'
import { pause } from '../abort.ts'
import { HOUR, MINUTE } from '../durations.ts'
import { message } from '../message.ts'
import { buildOrder, type OrderTerms, orderCreation } from '../order/order.ts'
import type { Hex } from '../schemas.ts'
import { getProblem, hasCode, TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'

const PROBE_SECONDS = 10 * MINUTE
/** Orders are read from a replica, which can lag behind the post. */
const ECHO_ATTEMPTS = 8
const ECHO_PAUSE_MS = 750

/**
 * An orderbook that ignores `validFrom` would trade a later order at once. This posts an unsigned one that starts after
 * it ends, which only an orderbook that reads its start refuses. That is its last check, so the tokens and amounts are
 * real ones. The owner is nobody, so that an orderbook which takes the order adds nothing to anyone's list.
 */
export async function checkStartsAreHonoured(venue: Venue, terms: OrderTerms): Promise<void> {
  const { sellToken, buyToken, kind, sellAmount, buyAmount } = terms
  const now = venue.clock.now()
  const backwards: OrderTerms = {
    ...{ sellToken, buyToken, kind, sellAmount, buyAmount },
    partiallyFillable: false,
    startsAt: now + HOUR,
    validForSeconds: PROBE_SECONDS - HOUR,
    details: { orderClass: terms.details.orderClass },
  }
  const nobody = bytesToHex(crypto.getRandomValues(new Uint8Array(20)))
  try {
    await venue.orderbook.post(orderCreation(buildOrder(venue, backwards, nobody, now), 'presign', '0x'))
  } catch (cause) {
    if (hasCode(cause, 'InvalidValidFrom')) return
    throw new TradeError(message('startsUnchecked', { reason: getProblem(cause) }), { code: 'StartUnchecked', cause })
  }
  throw new TradeError(message('startsIgnored'), { code: 'StartIgnored' })
}

/** A posted order must also be seen to have kept its start. */
export async function checkStartIsKept(
  venue: Venue,
  { uid, validFrom }: { uid: Hex; validFrom?: number },
  signal = new AbortController().signal,
): Promise<void> {
  for (let attempt = 0; attempt < ECHO_ATTEMPTS; attempt++) {
    const order = await venue.orderbook.order(uid).catch(() => null)
    if (order && order.validFrom === validFrom) return
    if (order) throw new TradeError(message('startTimeDropped'), { code: 'StartDropped' })
    await pause(ECHO_PAUSE_MS, signal)
  }
  throw new TradeError(message('startTimeUnconfirmed'), { code: 'StartUnconfirmed' })
}
