import type { Glossary } from '../glossary.ts'
import { CLOCK_TIMES } from './time-words.ts'

const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
const MONTH = "'January|'February|'March|'April|'May|'June|'July|'August|'September|'October|'November|'December"
const DAY = `'today|'tomorrow|'the_day_after_tomorrow|'the_end_of_the_month|${MONTH}|${WEEKDAYS.map((day) => `'${day}|'next_${day}`).join('|')}`
const CLOCK = `${CLOCK_TIMES.map(([gloss]) => `'${gloss.replace(' ', '_')}`).join('|')}|'at_noon`
/** After the rules for the clock: "Friday at 3 pm", "December 31". */
const MOMENT = `${DAY}|${CLOCK}:day number? ${CLOCK}? 'am|'pm?`
const PACE = "'every|'daily|'weekly|'monthly|'hourly"
const COUNT = "'#parts|'#times"

export const TIME_RULES: Glossary['rules'] = [
  ["'#halfHour", '30 minutes'],
  ["'#tonight", 'today #pm'],
  ["'#tomorrowAm", 'tomorrow #am'],
  ["'#tomorrowPm", 'tomorrow #pm'],
  [`${MONTH} number { '#date }`, ''],
  // Which day "晚上 12 点" is on is not clear, so it is reported.
  ["'#pm 'at_12:00|'12|'12:00|'midnight", '#midnight'],
  ["{ '#noon } 'at_1:00|'at_1:30|'at_12:30|'at_noon", '#pm'],
  ["'#noon 'at_12:00|'at_noon", 'at_noon'],
  [`{ '#noon } !${CLOCK}|number`, 'at_noon'],
  [`'#am:half ${CLOCK}:time`, '$time am'],
  [`'#pm:half ${CLOCK}:time`, '$time pm'],
  ["{ '#am:half number:time } !unit|token|'%", 'at $time am'],
  ["{ '#pm:half number:time } !unit|token|'%", 'at $time pm'],
  [`'#beijing:zone ${MOMENT}`, '$day UTC+8'],
  [`{ '#at } ${DAY}|${CLOCK}|'at`, ''],

  [`'#at|'#to|'until?:lead ${MOMENT} '#before|'#within?:end '#valid|'#expires:word`, 'until $day'],
  [`'until ${MOMENT.replace(':day', '')} { '#before }`, ''],
  [`from?:lead ${MOMENT} '#starting:word`, 'starting $day'],
  ["'#at?:lead number:time unit '#within?:end '#valid:word", ', valid_for $time'],
  ["'#valid|'#expires:word '#as|':? number:time unit", ', valid_for $time'],
  ["number:time unit '#later|'#within:end '#expires:word", ', expires_in $time'],
  ["'#at?:lead number:time unit '#later:end '#starting", 'starting in $time'],
  ["'#at?:lead number:time unit '#later:end", 'in $time'],

  [`{ '#at?:lead '#coming:word number:time unit '#within|'#on?:end } _ ${PACE}`, 'for $time'],
  ["'#at?:lead '#coming:word number:time unit '#within|'#on?:end", 'over $time'],
  [`${PACE} _ { '#lasting|'in_total|'#dca|'buy|'sell:word number:time unit }`, 'for $time'],
  ["'#lasting:word number:time unit", 'for $time'],
  [`${PACE} _ ', { number:time unit } ^`, 'for $time'],
  [`{ '#divide|'#split:word number:count ${COUNT}:noun } _ ${PACE}|'#within|'#lasting`, 'in $count parts'],
  [`${PACE}|'#within _ { '#divide|'#split:word number:count ${COUNT}:noun }`, 'in $count parts'],
  ["'#divide:word number:time unit", 'over $time'],
  [`${PACE} _ { '#once }`, ''],
  [`${PACE} _ { 'in_total|'#lasting|'#dca|'buy|'sell?:word number:count ${COUNT}:noun }`, '$count times'],
  ["'parts|'#stepwise|'twap|'#dca _ { '#at?:lead number:time unit '#within:end }", 'over $time'],
  ["{ '#at?:lead number:time unit '#within:end } _ 'parts|'#stepwise|'twap|'#dca|'equally", 'over $time'],
  ["'#at?:lead number:time unit '#within:end", 'within $time'],
]
