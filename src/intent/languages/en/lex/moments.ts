import type { Day, Moment } from '../../../calendar.ts'
import type { Piece } from '../../../engine/scan.ts'

// A date and a time come in any order and spelling, and their numbers are no amounts. So they are cut out of the text as
// one term, before its words are looked up.

const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat']
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
const HOURS = 'twelve one two three four five six seven eight nine ten eleven'.split(' ')
/** People say EST all year round, and mean New York's clocks. */
const ZONES = {
  'America/New_York': 'e[sd]?t|eastern|new york|nyc?',
  'America/Chicago': 'c[sd]t|ct|chicago',
  'America/Los_Angeles': 'p[sd]?t|pacific|la|los angeles',
  'Europe/London': 'bst|london|uk',
  'Europe/Berlin': 'ces?t|berlin|paris|amsterdam|zurich|madrid',
  'Asia/Dubai': 'dubai',
  'Asia/Kolkata': 'india',
  'Asia/Singapore': 'sgt|hkt|singapore|hong kong|beijing',
  'Asia/Tokyo': 'jst|kst|tokyo|seoul',
  'Australia/Sydney': 'ae[sd]t|sydney',
}

const WEEKDAY = '(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri)(?:day)?|sat(?:urday)?|sun(?:day)?'
const MONTH =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?'
const TH = '(?:st|nd|rd|th)'
const YEAR = '(?:,? (?<year>20[2-9]\\d)(?![.,]?\\d))?'
/** A bare number that goes on to a token or a unit is an amount. */
const ALONE = '(?![.,:]?\\d|\\s*[%$])'

/** What a moment can be made of, each at most once. */
const PARTS = {
  lastOf: `(?:the )?(?:end of (?:the |this )?(?<last>week|month|year|${MONTH})|eo(?<last_>[wmy])|(?<last__>month|year)(?: |-)end)`,
  endOfDay: '(?:the )?(?:end of (?:the )?day|eod|end of(?= (?:today|tomorrow|(?:next |this )?\\w+day)))',
  iso: '(?<year>20\\d\\d)-(?<month>\\d\\d)-(?<date>\\d\\d)',
  monthFirst: `(?<month>${MONTH})\\.? (?:the )?(?<date>\\d\\d?)${TH}?${ALONE}${YEAR}`,
  dateFirst: `(?:the )?(?<date>\\d\\d?)${TH}? (?:of )?(?<month>${MONTH})${YEAR}`,
  date: `the (?<date>\\d\\d?)${TH}`,
  feast: "(?<feast>christmas|xmas|new year'?s)(?: (?<eve>eve)| day)?",
  weekday: `(?:this coming |this |(?<next>next) )?(?<weekday>${WEEKDAY})`,
  near: '(?:the )?(?<skip>day after )?(?<near>today|tomm?orr?ow|tmrw?|tmw)',
  dayPart: '(?:in the |(?<today>this) )?(?<part>morning|afternoon|evening|night)|(?<tonight>tonight)',
  named: '(?:12 ?)?(?<named>noon|midday|midnight)',
  clock: `(?<hour>\\d\\d?|${HOURS.join('|')})(?:[:.](?<minute>[0-5]\\d))? ?(?<half>[ap])\\.?m|(?<hour_>\\d\\d?):(?<minute_>[0-5]\\d)|(?<hour__>\\d\\d?) ?(?:o'?clock|(?=utc|gmt))`,
  bareHour: `(?<=(?:day|ow|tmrw?|night|ing|noon) at )(?<hour>1[0-2]|[1-9])${ALONE}(?!\\s*(?:usd|dai|k\\b|dollars))`,
  zone: `\\(?(?:(?:utc|gmt)(?: ?(?<sign>[+-]) ?(?<hours>\\d\\d?)(?::(?<minutes>[0-5]\\d))?)?|(?<zone>${Object.values(ZONES).join('|')})(?: time)?|(?<own>my|local) time)\\)?`,
}
type Found = Partial<Record<keyof typeof PARTS, Partial<Record<string, string>>>>

const withAnySpaces = (source: string) => source.replaceAll(' ?', '\\s*').replaceAll(' ', '\\s+')
const toShape = (source: string) => new RegExp(`(?:${withAnySpaces(source)})(?![\\p{L}\\d])`, 'iuy')
const SHAPES = Object.entries(PARTS).map(([name, source]) => [name as keyof typeof PARTS, toShape(source)] as const)
const BETWEEN = /,?\s*(?:(?:at|on|@)\s*)?/iy
const LEAD = '(?:^|(?<=[^\\p{L}]))'
const UNFILLED = "(?: if (?:it )?(?:is |has ?)?(?:not |n'?t |doesn'?t |un)fill(?:ed)?)"
const STAYS =
  '(?:(?:(?:it|(?:the )?order) )?(?:(?:should |must |to )?(?:stays?|remains?|be|is) )?(?:good|valid|open|active|live)|(?:(?:the )?(?:offer|order) )?stands|gtd|(?:keep|leave) (?:it|the order)(?: open| up| a?live| active)?)'
const ENDS = `(?:(?:let it |have it |(?:it|(?:the )?order) (?:should )?)?expir(?:es?|ing|y|ation)(?: date)?|(?:the )?order ends|deadline|cancel(?: it| the order)?${UNFILLED}?)`
const toLead = (source: string) => new RegExp(`${LEAD}(?:${withAnySpaces(source)})\\s*$`, 'iu')
const START_LEAD = toLead(
  "(?:wait|hold(?: off)?|delay(?: it)?|not) (?:un|')?till?|not before|(?:start(?:ing|s)?|begin(?:ning|s)?|scheduled?(?: it)?)(?: (?:on|at|from|for))?",
)
const DEADLINE_LEAD = toLead(
  `(?:(?:with an? )?${ENDS}|(?:and )?${STAYS})(?::| (?:(?:un|')?till?|through|thru|to|by|on|at|of|is|after|before))?|(?:un|')?till?|through|thru|by|before|no later than`,
)
const PLAIN_LEAD = toLead('on|at|@|for|from|around')
const RECURS = toLead('every|each|last|since|yesterday(?: at)?|(?:every|each) \\w+ (?:and|or)')
const MAY_HOLD_ONE =
  /day|tom|tm|night|noon|\beo[dwmy]|end\b|\d:\d|\d-\d|[ap]\.?m\b|clock|utc|gmt|mas\b|year|\d(st|nd|rd|th)|\b(mon|tue|wed|thu|fri|sat|sun|jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)/i

export interface SaidMoment extends Moment {
  isDeadline: boolean
  /** It has no clock time, or one that may be in the morning or the evening. */
  isVague: boolean
}

/** Each start that has a time of day, and each deadline, becomes one piece. A bare day may only be talked about. */
export function foldMoments(pieces: Piece[], text: string): Piece[] {
  if (!MAY_HOLD_ONE.test(text)) return pieces
  const folded: Piece[] = []
  for (const piece of pieces) {
    if (piece.start < (folded.at(-1)?.end ?? 0)) continue
    const { found, end } = takeParts(text, piece.start)
    const lead = end > piece.start && findLead(text.slice(0, piece.start))
    const hasClock = found.clock ?? found.named ?? found.bareHour
    if (!lead || !(hasClock || (lead.isDeadline && (toDay(found) || found.endOfDay)))) folded.push(piece)
    else {
      while ((folded.at(-1)?.end ?? 0) > lead.start) folded.pop()
      folded.push({ kind: 'moment', text: lead.isDeadline ? '<deadline>' : '<start>', start: lead.start, end })
    }
  }
  return folded
}

/** What a folded piece says. */
export function parseMoment(words: string, isDeadline: boolean): SaidMoment {
  const starts = [...words.matchAll(/(?<![\p{L}\d])[\p{L}\d]/gu)].map(({ index }) => takeParts(words, index))
  const found = starts.find(({ end }) => end === words.length)?.found ?? {}
  const day = toDay(found)
  const { seconds, isVague } = toClock(found)
  const isMidnight = found.named?.named?.toLowerCase() === 'midnight'
  // "Friday at midnight" may be either end of Friday, but an order that lasts until then lasts through it.
  const isEitherEnd = isMidnight && !isDeadline && !!day && !found.dayPart
  // "Before Friday" may or may not take in Friday.
  const isExact = isDeadline && !/before/i.test(words)
  const isBare = seconds === undefined && (!isExact || (!!found.dayPart?.part && !/night/i.test(found.dayPart.part)))
  return { day, seconds, zone: toZone(found), isDeadline, isVague: isVague || isEitherEnd || isBare }
}

/** The words of a day with no time, such as `on Friday`, if these are nothing else. */
export function isBareDay(words: string): boolean {
  const from = /^((on|starting|from|at|later)\s+)*/i.exec(words)?.[0].length ?? 0
  const { found, end } = takeParts(words, from)
  return end === words.length && !!toDay(found)
}

function takeParts(text: string, from: number): { found: Found; end: number } {
  const found: Found = {}
  let end = from
  for (let at = from; ; ) {
    const part = SHAPES.find(([name, shape]) => {
      shape.lastIndex = at
      const match = !found[name] && (name !== 'zone' || end > from) && shape.exec(text)
      if (!match) return false
      // Alternatives that capture the same thing differ by underscores.
      const groups = Object.entries(match.groups ?? {}).filter(([, value]) => value)
      found[name] = Object.fromEntries(groups.map(([key, value]) => [key.replace(/_+$/, ''), value]))
      end = shape.lastIndex
      return true
    })
    if (!part) return { found, end: from + text.slice(from, end).trimEnd().length }
    BETWEEN.lastIndex = end
    at = end + (BETWEEN.exec(text)?.[0].length ?? 0)
  }
}

function findLead(before: string): { start: number; isDeadline: boolean } | undefined {
  if (RECURS.test(before)) return undefined
  const start = START_LEAD.exec(before)
  const deadline = start ? null : DEADLINE_LEAD.exec(before)
  return { start: (start ?? deadline ?? PLAIN_LEAD.exec(before))?.index ?? before.length, isDeadline: !!deadline }
}

const findName = (names: string[], word = '') => names.indexOf(word.slice(0, 3).toLowerCase())

function toDay({ iso, monthFirst, dateFirst, date, feast, weekday, near, lastOf, dayPart }: Found): Day | undefined {
  const stated = iso ?? monthFirst ?? dateFirst ?? date
  if (stated) {
    const month = iso ? Number(iso.month) : findName(MONTHS, stated.month) + 1 || undefined
    return { date: Number(stated.date), month, year: Number(stated.year) || undefined }
  }
  if (feast && /mas$/i.test(feast.feast ?? '')) return { month: 12, date: feast.eve ? 24 : 25 }
  if (feast) return feast.eve ? { month: 12, date: 31 } : { month: 1, date: 1 }
  if (weekday) return { weekday: findName(WEEKDAYS, weekday.weekday), isAfterToday: !!weekday.next }
  if (near) return { inDays: Number(!/today/i.test(near.near ?? '')) + Number(!!near.skip) }
  if (lastOf) return toLastDay(lastOf.last?.toLowerCase() ?? '')
  return dayPart?.today || dayPart?.tonight ? { inDays: 0 } : undefined
}

function toLastDay(period: string): Day {
  const month = findName(MONTHS, period) + 1
  if (month) return { lastOf: month }
  return period[0] === 'w' ? { weekday: 0 } : { lastOf: period[0] === 'y' ? 12 : 'thisMonth' }
}

function toClock({ named, clock, bareHour, dayPart }: Found): { seconds?: number; isVague: boolean } {
  if (named) return { seconds: /night/i.test(named.named ?? '') ? 86_400 : 43_200, isVague: false }
  const { hour: written, minute, half } = clock ?? bareHour ?? {}
  if (!written) return { isVague: false }
  const hour = /\d/.test(written) ? Number(written) : HOURS.indexOf(written.toLowerCase())
  const halfOfDay = half?.toLowerCase() ?? (dayPart && (/morning/i.test(dayPart.part ?? '') ? 'a' : 'p'))
  const seconds =
    ((halfOfDay && hour <= 12 ? (hour % 12) + (halfOfDay === 'p' ? 12 : 0) : hour) * 60 + Number(minute ?? 0)) * 60
  // Few trade before eight in the morning, so `3:30` may well be the afternoon. `tonight at 1` is tomorrow.
  const isEitherHalf = !halfOfDay && written[0] !== '0' && hour <= (minute ? 7 : 12)
  const isSmallHours =
    !!dayPart && /night/i.test(dayPart.part ?? dayPart.tonight ?? '') && (hour % 12 < 6 || half === 'a')
  return { seconds, isVague: isEitherHalf || isSmallHours || hour > (half ? 12 : 23) }
}

function toZone({ zone }: Found): Moment['zone'] {
  if (!zone || zone.own) return undefined
  if (!zone.zone) return (zone.sign === '-' ? -60 : 60) * (Number(zone.hours ?? 0) * 60 + Number(zone.minutes ?? 0))
  const name = zone.zone.toLowerCase().replace(/\s+/, ' ')
  return Object.entries(ZONES).find(([, names]) => new RegExp(`^(${names})$`).test(name))?.[0]
}
