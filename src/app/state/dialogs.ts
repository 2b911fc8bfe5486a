import { createStore } from './store.ts'

/** Stores rather than component state: Enter can ask for review before the dialog's code has loaded. */
export const reviewOpen = createStore(false)
export const walletDialogOpen = createStore(false)

// Back and Forward change the trade, which must never happen under an open review.
addEventListener('popstate', () => reviewOpen.set(false))
