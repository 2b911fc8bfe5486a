const DAY = /^((lun|mar|mercre|jeu|vendre|same)di|dimanche|demain|hui|soir|prochain)$/
const TIME = /^(?<at>a (?:partir de )?)?(?<hour>\d\d?) (?:h|heures?)(?: (?<minute>\d\d))?(?= |$)/

/** `à 14h30` or `demain 9h`, as one figure. Anywhere else, as in `dans 2h`, the hours are a span. */
export function readClock(words: string[], from: number) {
  const match = TIME.exec(words.slice(from, from + 6).join(' '))
  if (!match?.groups) return undefined
  const { at, hour, minute = '00' } = match.groups
  const before = words[from - 1] ?? ''
  if (!at && before !== 'a' && !DAY.test(before)) return undefined
  return { decimal: `${at ? 'at ' : ''}${hour}:${minute}`, next: from + match[0].split(' ').length }
}
