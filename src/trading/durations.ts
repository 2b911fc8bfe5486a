import type { Duration } from '../messages/coded.ts'
import { type Message, message } from './message.ts'

export const MINUTE = 60
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** The nearest whole number of the largest unit, such as 2 hours. */
export function roundDuration(seconds: number): Duration {
  const unit = [DAY, HOUR, MINUTE].find((size) => seconds >= size) ?? 1
  return { seconds: Math.round(seconds / unit) * unit }
}

/** `every hour`, `every 2 days` */
export function describeInterval(seconds: number): Message {
  return message('every', { seconds, interval: { seconds } })
}
