import { getLanguage } from '../../messages/language.ts'

const { locale: own } = new Intl.DateTimeFormat().resolvedOptions()
/** The page's language, with the habits of the browser's region where they speak the same. */
const LOCALE = own.split('-')[0] === getLanguage() ? own : getLanguage()

const MOMENT = new Intl.DateTimeFormat(LOCALE, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
})

const FULL_MOMENT = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' })

export function formatDate(seconds: number): string {
  return MOMENT.format(seconds * 1000)
}

/** With the year, for a time that someone else has supplied. */
export function formatFullDate(seconds: number): string {
  return FULL_MOMENT.format(seconds * 1000)
}

/** As a `datetime-local` input holds it: in the device's time zone, to the minute. */
export function formatLocalInput(seconds: number): string {
  const offsetSeconds = new Date(seconds * 1000).getTimezoneOffset() * 60
  return new Date((seconds - offsetSeconds) * 1000).toISOString().slice(0, 16)
}

export function parseLocalInput(text: string): number | undefined {
  const seconds = Date.parse(text) / 1000
  return seconds > 0 && seconds < 2 ** 32 ? seconds : undefined
}
