import type { Message } from '../message.ts'
import type { Guard } from '../order/guard.ts'
import { getProblem, hasCode, TradeError } from '../trade-error.ts'
import type { Answer } from './facts.ts'

/** What stands between a request and the wallet. */
export interface Obstacle {
  /** `missing` is for the person to fill in, `waiting` passes by itself, and `wallet` takes connecting one. */
  kind: 'missing' | 'waiting' | 'wallet' | 'refused'
  problem: Message
  /** The failure behind it, if any. */
  cause?: Error
  /** The guard that it repeats, if any. */
  guard?: Guard['id']
}

/** How far one stage of the pipeline got. */
export type Outcome<Value> = { value: Value; obstacle?: undefined } | { value?: undefined; obstacle: Obstacle }

export function stop(kind: Obstacle['kind'], problem: Message): { obstacle: Obstacle } {
  return { obstacle: { kind, problem } }
}

export function toObstacle(cause: Error): Obstacle {
  return { kind: hasCode(cause, 'Missing') ? 'missing' : 'refused', problem: getProblem(cause), cause }
}

/** An answer that is still on its way, or whose last refresh failed, is an obstacle. */
export function required<Data>({ data, error }: Answer<Data>, whileWaiting: Message): Outcome<Data> {
  if (error) return { obstacle: toObstacle(error) }
  return data === undefined ? stop('waiting', whileWaiting) : { value: data }
}

/** For a rule that refuses by throwing, as it does when the wallet's run meets it. */
export function attempt<Value>(rule: () => Value): Outcome<Value> {
  try {
    return { value: rule() }
  } catch (error) {
    if (error instanceof TradeError) return { obstacle: toObstacle(error) }
    throw error
  }
}
