import { sameAddress } from '../../market/address.ts'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import type { OrderRules } from '../order/order-rules.ts'
import { TradeError } from '../trade-error.ts'
import { planTwap } from './plan-twap.ts'
import { partTrade, proposeTwap } from './propose-twap.ts'
import { message } from './schedule-message.ts'

export const twapRules: OrderRules = {
  getQuotedTrade: partTrade,
  propose(input) {
    // ComposableCoW signs for CoW's own settlement contract alone.
    if (input.isContractAccount && !sameAddress(input.deployment.contracts.settlement, COW_CONTRACTS.settlement)) {
      throw new TradeError(message('safeOnOtherOrderbook'))
    }
    return proposeTwap(input)
  },
  planSteps: planTwap,
}
