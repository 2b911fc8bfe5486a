const NAMES = `Monday:montag Tuesday:dienstag Wednesday:mittwoch Thursday:donnerstag Friday:freitag Saturday:[samstag/sonnabend]
  Sunday:sonntag January:[januar/jänner] February:februar March:märz April:april May:mai June:juni July:juli August:august
  September:september October:oktober November:november December:dezember`

/** `9 Uhr` is by the clock of 24 hours, unless a part of the day follows. */
const HOURS = Array.from({ length: 24 }, (_, hour) => {
  const ofHalfDay = hour > 12 ? [] : [[`${hour}pm`, `${hour} [/uhr] [abends/nachmittags]`]]
  const morning = hour > 0 && hour < 12
  const phrases = `${hour} uhr [/${morning ? 'morgens/früh/vormittags' : 'abends/nachmittags/mittags'}]`
  return [[morning ? `${hour}am` : `${hour}:00`, phrases], ...(morning ? ofHalfDay : [])]
}).flat()

export const TIME_WORDS: Record<string, string> = {
  every: 'jeden, jede, jedes, jedem, jeder',
  daily: 'täglich, täglich[e/en/er], [pro/am] tag, einmal [täglich/am tag/pro tag]',
  weekly: 'wöchentlich, wöchentlich[e/en/er], pro woche, einmal [wöchentlich/pro woche/die woche]',
  monthly: 'monatlich, monatlich[e/en/er], [pro/im] monat, einmal [monatlich/im monat/pro monat]',
  hourly: 'stündlich, stündlich[e/en/er], pro stunde',
  over: '[/verteilt] über einen zeitraum von, verteilt [über/auf], im [laufe/verlauf] [/von], während',
  within: 'innerhalb [/von], binnen',
  'valid for': 'gültig für, [/mit] [/einer] [gültigkeit/laufzeit] [/von]',
  'expires in': 'läuft [/ab] [in/nach], [ablauf/verfällt/endet] [in/nach]',
  until: '[gültig/gilt/läuft] bis [/zum/zur], läuft am',
  starting: 'beginnend [/ab], startend, start',
  '#gueltig': 'gültig',
  '#lang': 'lang, hinweg',
  '#verteilt': 'verteilt',
  '#uhr': 'uhr',
  on: 'am',
  seconds: 'sekunden, sekunde',
  minutes: 'minuten, minute, min',
  hours: 'stunden, std',
  hour: 'stunde, h',
  days: 'tage, tagen',
  day: 'tag',
  weeks: 'wochen',
  week: 'woche',
  months: 'monate, monaten',
  month: 'monat',
  year: 'jahr, jahre, jahren',
  'at noon': 'mittags, mittag',
  midnight: 'mitternacht',
  'end of the month': 'monatsende, ende [/des] [monats/monat]',
  'end of the week': 'ende der woche',
  'end of the year': 'jahresende, ende des jahres',
  today: 'heute',
  tonight: 'heute [abend/nacht]',
  tomorrow: 'morgen',
  '#frueh': 'früh',
  'the day after tomorrow': 'übermorgen',
  yesterday: 'gestern, vorgestern',
  next: 'nächst[e/en/er/es], kommend[e/en/er/es]',
  ...Object.fromEntries(NAMES.split(/\s+/).map((pair) => pair.split(':'))),
  ...Object.fromEntries(HOURS),
}
