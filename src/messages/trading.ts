import { addressText } from './address.ts'
import { defineMessages } from './define-messages.ts'
import { marketText } from './market.ts'
import { BRIDGE } from './trading/bridge.ts'
import { GUARDS } from './trading/guards.ts'
import { HOOKS } from './trading/hooks.ts'
import { ORDERS } from './trading/orders.ts'
import { PAGE } from './trading/page.ts'
import { PLAN } from './trading/plan.ts'
import { PROPOSALS } from './trading/proposals.ts'
import { REFUSALS } from './trading/refusals.ts'
import { SCHEDULES } from './trading/schedules.ts'
import { SERVICES } from './trading/services.ts'
import { STEPS } from './trading/steps.ts'
import { TERMS } from './trading/terms.ts'
import { WALLET } from './trading/wallet.ts'

export const tradingText = defineMessages({
  ...addressText.messages,
  ...marketText.messages,
  ...BRIDGE,
  ...GUARDS,
  ...HOOKS,
  ...ORDERS,
  ...PAGE,
  ...PLAN,
  ...PROPOSALS,
  ...REFUSALS,
  ...SCHEDULES,
  ...SERVICES,
  ...STEPS,
  ...TERMS,
  ...WALLET,
})

export type TradingMessages = typeof tradingText.messages
