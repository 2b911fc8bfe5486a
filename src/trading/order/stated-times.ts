import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'
import { MAX_VALIDITY_SECONDS } from './order.ts'
import type { ProposalInput } from './proposal.ts'
import { getStartTime, type Start } from './start.ts'

/** When a single order starts and ends. Its type checks that it may last that long. */
export function getStatedTimes(input: ProposalInput, defaultSeconds: number) {
  const { expiresAt, expirySeconds } = input.draft
  if (expiresAt !== undefined && expirySeconds !== undefined) throw new TradeError(message('twoExpiries'))
  const start = getStatedStart(input)
  const from = getStartTime(start, input.now)
  if (expiresAt !== undefined && expiresAt <= from) {
    throw new TradeError(message(expiresAt <= input.now ? 'expiryPassed' : 'expiryBeforeStart'))
  }
  const validForSeconds = expiresAt === undefined ? (expirySeconds ?? defaultSeconds) : expiresAt - from
  if (from > input.now) checkEnd(input, validForSeconds)
  return { ...start, expiresAt, validForSeconds }
}

export function getStatedStart({ draft: { startsAt, startsInSeconds }, now }: ProposalInput): Start {
  if (startsAt !== undefined && startsInSeconds !== undefined) throw new TradeError(message('twoStarts'))
  if (startsAt !== undefined && startsAt < now) throw new TradeError(message('startPassed'))
  return { startsAt, startsInSeconds }
}

/** The orderbook counts its year from now, not from the start. */
export function checkEnd({ draft, now }: ProposalInput, lasts: number): void {
  if (getStartTime(draft, now) + lasts > now + MAX_VALIDITY_SECONDS) throw new TradeError(message('endTooLate'))
}
