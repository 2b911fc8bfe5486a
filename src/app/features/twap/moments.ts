const MOMENT = new Intl.DateTimeFormat(undefined, {
  month: 'short',
  day: 'numeric',
  hour: 'numeric',
  minute: '2-digit',
})

export function formatMoment(seconds: number): string {
  return MOMENT.format(seconds * 1000)
}

/** As a `datetime-local` input holds it: in the device's time zone, to the minute. */
export function toLocalInput(seconds: number): string {
  const offsetSeconds = new Date(seconds * 1000).getTimezoneOffset() * 60
  return new Date((seconds - offsetSeconds) * 1000).toISOString().slice(0, 16)
}

export function fromLocalInput(text: string): number | undefined {
  const seconds = Date.parse(text) / 1000
  return seconds > 0 && seconds < 2 ** 32 ? seconds : undefined
}
