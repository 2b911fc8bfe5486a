import type { ReadOptions } from './reading.ts'

const DAY = 86_400
const MOST_DAYS_AHEAD = 300
const MOST_ZONES = 50

/** A day as people name it. Sunday is weekday 0, and January month 1. */
export type Day =
  | { inDays: number }
  | { weekday: number; isAfterToday?: boolean }
  | { date: number; month?: number; year?: number }
  | { lastOf: number | 'thisMonth' }

/** A time by the calendar and the clock, in no language. */
export interface Moment {
  day?: Day
  /** Since that day's start. Absent for its end. */
  seconds?: number
  /** An IANA name, or seconds ahead of UTC. */
  zone?: string | number
}

/** The moment's next occurrence in Unix seconds. Undefined if it has passed, or if there is no such day. */
export function findNextTime(
  { day, seconds = DAY - 1, zone }: Moment,
  { now, timeZone }: ReadOptions,
): number | undefined {
  const place = zone ?? timeZone
  const today = Math.floor((now + getOffset(place, now)) / DAY)
  return listDays(day, today)
    .map((days) => toUnixTime(days * DAY + seconds, place))
    .find((time) => time > now)
}

/** The days since 1970 that may be meant, the earliest first. */
function listDays(day: Day | undefined, today: number): number[] {
  if (!day) return [today, today + 1]
  if ('inDays' in day) return [today + day.inDays]
  const current = new Date(today * DAY * 1000)
  if ('weekday' in day) {
    const ahead = (day.weekday - current.getUTCDay() + 7) % 7
    return ahead === 0 && day.isAfterToday ? [today + 7] : [today + ahead, today + ahead + 7]
  }
  const [thisYear, thisMonth] = [current.getUTCFullYear(), current.getUTCMonth() + 1]
  const toDays = (year: number, month: number, date: number) => Date.UTC(year, month - 1, date) / 1000 / DAY
  if ('lastOf' in day) {
    const last = day.lastOf === 'thisMonth' ? thisMonth : day.lastOf
    return [0, 1].map((later) => toDays(thisYear + later, last + 1, 0))
  }
  const { date, month, year } = day
  const days = [0, 1].map((later) =>
    month ? toDays(year ?? thisYear + later, month, date) : toDays(thisYear, thisMonth + later, date),
  )
  // 31 February would roll over into March. And three weeks after 1 December, it is more likely a slip than next year's.
  return days.filter(
    (one) => new Date(one * DAY * 1000).getUTCDate() === date && (year || one - today < MOST_DAYS_AHEAD),
  )
}

/** Twice, because the offset at the first guess may lie across a change of the clocks. */
function toUnixTime(local: number, zone: string | number): number {
  return local - getOffset(zone, local - getOffset(zone, local))
}

const formats = new Map<string, Intl.DateTimeFormat>()

/** Seconds ahead of UTC. */
function getOffset(zone: string | number, time: number): number {
  if (typeof zone === 'number') return zone
  if (formats.size > MOST_ZONES) formats.clear()
  const format = formats.get(zone) ?? new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' })
  formats.set(zone, format)
  const [, sign, hours = 0, minutes = 0] = /GMT([+−-])(\d+):(\d+)/.exec(format.format(time * 1000)) ?? []
  return (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60)
}
