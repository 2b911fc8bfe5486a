import { addressText } from './address.ts'
import { defineMessages } from './define-messages.ts'
import { marketText } from './market.ts'
import { CROSSING } from './trading/crossing.ts'
import { GUARDS } from './trading/guards.ts'
import { loadedWords } from './trading/loaded.ts'
import { ORDERS } from './trading/orders.ts'
import { PAGE } from './trading/page.ts'
import { PLAN } from './trading/plan.ts'
import { PROPOSALS } from './trading/proposals.ts'
import { REFUSALS } from './trading/refusals.ts'
import { SERVICES } from './trading/services.ts'
import { STEPS } from './trading/steps.ts'
import { TERMS } from './trading/terms.ts'
import { WALLET } from './trading/wallet.ts'

const ALWAYS = {
  ...addressText.messages,
  ...marketText.messages,
  ...CROSSING,
  ...GUARDS,
  ...ORDERS,
  ...PAGE,
  ...PLAN,
  ...PROPOSALS,
  ...REFUSALS,
  ...SERVICES,
  ...STEPS,
  ...TERMS,
  ...WALLET,
}

export const tradingText = defineMessages(ALWAYS, loadedWords)

export type TradingMessages = typeof tradingText.messages
