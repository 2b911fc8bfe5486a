import { getLanguage } from './language.ts'

const UNITS = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
  ['second', 1],
] as const

/** `1 hour 30 minutes` */
export function formatDuration(seconds: number, language = getLanguage()): string {
  let rest = Math.max(0, Math.round(seconds))
  const counts = UNITS.flatMap(([unit, size]) => {
    const count = Math.floor(rest / size)
    rest -= count * size
    return count === 0 ? [] : [formatCount(count, unit, language)]
  })
  return counts.join(' ') || formatCount(0, 'second', language)
}

function formatCount(count: number, unit: string, language: string): string {
  return count.toLocaleString(language, { style: 'unit', unit, unitDisplay: 'long', useGrouping: false })
}
