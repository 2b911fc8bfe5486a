import { createStore } from '../store.ts'

/** Counts the tries at confirming. A bridge gives each a deposit address of its own. */
export const reviewAttempt = createStore(0)

export function endAttempt(): void {
  reviewAttempt.set(reviewAttempt.get() + 1)
}
