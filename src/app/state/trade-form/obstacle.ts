import { explain } from '../../../messages/explain.ts'
import type { Guard } from '../../../trading/order/guards.ts'
import { TradeError } from '../../../trading/trade-error.ts'

/** What stands between the form and an order. */
export class Obstacle extends Error {
  /** `missing` is for the person to fill in, `waiting` passes by itself, and `wallet` takes connecting one. */
  readonly kind: 'missing' | 'waiting' | 'wallet' | 'refused'
  /** The guard that it repeats, if any. */
  readonly guard?: Guard['id']

  constructor(kind: Obstacle['kind'], message: string, guard?: Guard['id']) {
    super(message)
    this.kind = kind
    this.guard = guard
  }
}

export interface Answer<T> {
  data?: T
  error?: Error
}

/** An answer that is still on its way, or whose last refresh failed, is an obstacle. */
export function required<T>({ data, error }: Answer<T>, whileWaiting: string): T {
  if (error) throw new Obstacle('refused', explain(error))
  if (data === undefined) throw new Obstacle('waiting', whileWaiting)
  return data
}

/** Runs one stage of the form as far as it gets. */
export function attempt<T>(stage: () => T): { value?: T; obstacle?: Obstacle } {
  try {
    return { value: stage() }
  } catch (error) {
    if (error instanceof Obstacle) return { obstacle: error }
    if (error instanceof TradeError)
      return { obstacle: new Obstacle(error.code === 'Missing' ? 'missing' : 'refused', explain(error)) }
    throw error
  }
}
