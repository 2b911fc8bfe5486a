import type { Step } from '../../trading/order/steps.ts'
import type { Hex } from '../../trading/schemas.ts'
import { createStore } from './store.ts'

/** The orders that review has just handed over, with the wallet steps that led to them. */
export const lastPlaced = createStore<{ uids: Hex[]; steps: Step[] } | undefined>(undefined)
