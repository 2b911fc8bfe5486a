import type { FactKind, Facts } from '../../../trading/plan/facts.ts'

const QUEUED: readonly FactKind[] = ['quote', 'prices', 'pinnedPrices']

/**
 * Asks the orderbook one thing at a time, and nothing again once it has answered. Ten orders at once would overrun its
 * queue, and refreshing them would spend the hour's allowance.
 */
export function paceFacts(facts: Facts, { isPaused }: { isPaused: boolean }): Facts {
  let isBusy = isPaused
  return {
    ...facts,
    get(kind, params, isWanted = true) {
      if (!QUEUED.includes(kind)) return facts.get(kind, params, isWanted)
      const known = facts.get(kind, params, false)
      if (known.data || known.error || !isWanted || isBusy) return known
      isBusy = true
      return facts.get(kind, params)
    },
  }
}
