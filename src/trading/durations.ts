export const MINUTE = 60
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

const UNITS = [
  ['day', DAY],
  ['hour', HOUR],
  ['minute', MINUTE],
  ['second', 1],
] as const

function getParts(seconds: number): string[] {
  let rest = Math.max(0, Math.round(seconds))
  const parts = UNITS.flatMap(([unit, size]) => {
    const count = Math.floor(rest / size)
    rest -= count * size
    return count === 0 ? [] : [`${count} ${unit}${count === 1 ? '' : 's'}`]
  })
  return parts.length > 0 ? parts : ['0 seconds']
}

/** `1 hour 30 minutes` */
export function exactDuration(seconds: number): string {
  return getParts(seconds).join(' ')
}

/** The nearest whole number of the largest unit: `2 hours`. */
export function roughDuration(seconds: number): string {
  const size = UNITS.find(([, unitSize]) => seconds >= unitSize)?.[1] ?? 1
  return exactDuration(Math.round(seconds / size) * size)
}

/** `every hour`, `every 2 days` */
export function everyInterval(seconds: number): string {
  return `every ${exactDuration(seconds).replace(/^1 (?=\w+$)/, '')}`
}
