import { defineMessages } from './define-messages.ts'

/** The form's controls for a later start and for a deadline by the calendar. */
export const timesText = defineMessages({
  start: 'Start',
  startNow: 'Start now',
  startLater: 'Later',
  startTime: 'Start time',
  startDelay: 'Starts after signing',
  removeStart: 'Remove the start',
  expiryTime: 'Expiry time',
  removeExpiry: 'Remove the expiry time',
  worstPrice: 'Worst price',
  belowToday: '% worse than today',
  laterSummary: 'At most {drop} worse · {deadline}',
  until: 'until {date}',
})
