import { createStore } from './store.ts'

/** How many prompts the wallet has yet to answer. */
export const openPrompts = createStore(0)
