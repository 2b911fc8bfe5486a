import { pause } from '../abort.ts'
import { message } from '../message.ts'
import type { OrderTerms } from '../order/order.ts'
import type { SignPartStep } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { Signer } from '../wallet/wallet.ts'

/** Orders are read from a replica, which can lag behind the post. */
const ECHO_ATTEMPTS = 8
const ECHO_PAUSE_MS = 750

/** One part as an ordinary order with a window of its own. */
export function partTerms({ terms, schedule, index }: SignPartStep, start: number): OrderTerms {
  const { parts, intervalSeconds, partSellAmount, partBuyAmount } = schedule
  return {
    ...terms,
    sellAmount: partSellAmount,
    buyAmount: partBuyAmount,
    validForSeconds: intervalSeconds - 1,
    details: {
      orderClass: 'twap',
      validFrom: start + index * intervalSeconds,
      schedule: { intervalSeconds, parts, start },
    },
  }
}

/** An orderbook that ignores `validFrom` would fill every part at once, so it must be seen to keep it. */
export async function checkStartIsKept(
  { venue, signal }: Signer,
  uid: Hex,
  validFrom: number | undefined,
): Promise<void> {
  for (let attempt = 0; attempt < ECHO_ATTEMPTS; attempt++) {
    const order = await venue.orderbook.order(uid).catch(() => null)
    if (order?.validFrom === validFrom) return
    if (order) throw new TradeError(message('startTimeDropped'))
    await pause(ECHO_PAUSE_MS, signal)
  }
  throw new TradeError(message('startTimeUnconfirmed'))
}
