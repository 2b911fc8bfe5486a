import { roundDuration } from '../durations.ts'
import { lazyImport } from '../lazy-import.ts'
import { message } from '../message.ts'
import type { Guard } from '../order/guard.ts'
import type { Proposal } from '../order/proposal.ts'
import type { Step } from '../order/steps.ts'
import { TradeError } from '../trade-error.ts'
import type { Dispatch } from '../wallet/outbox.ts'
import type { Run, RunProgress } from './run.ts'
import { runSteps } from './run-steps.ts'

const RECENT_MS = 10 * 60_000

/** An earlier try at the same trade. */
export interface Attempt extends Dispatch {
  /** When it was last recorded, in milliseconds on the device's clock. */
  signedAt: number
  /** The person has looked in their wallet, and wants no more questions about it. */
  isDismissed?: boolean
  /** It has the same tokens and other figures. That matters only while it is in doubt: it may be this trade reworded. */
  isSimilar?: boolean
}

interface Review {
  /** Newest first, as they are now. */
  attempts: readonly Attempt[]
  openedAt: number
  /** The guards that the person has answered. */
  guards: readonly Guard[]
}

/** Says when this trade was just made, and needs a tick when an earlier try may yet arrive. */
export function repeatGuard(attempts: readonly Attempt[], { schedule }: Proposal, now: number): Guard | undefined {
  const age = ({ signedAt }: Attempt) => roundDuration((Date.now() - signedAt) / 1000)
  const doubtful = attempts.find((attempt) => isInDoubt(attempt, now))
  if (doubtful) {
    return {
      id: 'repeat',
      level: 'acknowledge',
      message: message(doubtful.isSimilar ? 'similarInDoubt' : 'repeatInDoubt', { age: age(doubtful) }),
      subject: getSubject(doubtful),
    }
  }
  const made = attempts.find(({ isUnconfirmed, isSimilar }) => !isUnconfirmed && !isSimilar)
  if (!made) return undefined
  if (schedule && now < made.validTo) {
    return { id: 'repeat', level: 'acknowledge', message: message('repeatSchedule', { age: age(made) }) }
  }
  return Date.now() - made.signedAt < RECENT_MS
    ? { id: 'repeat', level: 'warn', message: message('repeatTrade', { age: age(made) }) }
    : undefined
}

/** Runs the steps, unless an earlier try has placed the trade behind the person's back. That one is then the `duplicate`. */
export async function placeOnce(
  run: Run,
  steps: readonly Step[],
  { attempts, openedAt, guards }: Review,
): Promise<RunProgress & { duplicate?: Attempt }> {
  const { venue, outbox } = run
  const found = (duplicate: Attempt) => ({ steps: [], done: 0, uids: [duplicate.uid], duplicate })
  const same = attempts.filter(({ isSimilar }) => !isSimilar)
  const made = same.find(({ unposted }) => unposted) ?? findPlacedSince(same, openedAt)
  if (made) return found(made)

  const unconfirmed = same.filter(({ isUnconfirmed, validTo }) => isUnconfirmed && venue.clock.now() < validTo)
  for (const attempt of unconfirmed) {
    const { traceDispatch } = await lazyImport(import('./trace-dispatch.ts'))
    if ((await traceDispatch(venue, run.wallet.address, attempt)).outcome !== 'placed') continue
    const { uid, validTo, tag, conditionalOrder } = attempt
    outbox.put({ uid, validTo, tag, conditionalOrder })
    return found(attempt)
  }
  const doubtful = attempts.find((attempt) => isInDoubt(attempt, venue.clock.now()))
  if (doubtful && !guards.some(({ subject }) => subject === getSubject(doubtful))) {
    throw new TradeError(message('repeatFromOtherTab'))
  }

  // A second deposit of the same terms has the same uid, and its failure says nothing of the first.
  function remove(uid: Dispatch['uid']) {
    const earlier = unconfirmed.find((attempt) => attempt.uid === uid)
    if (earlier) outbox.put(earlier)
    else outbox.remove(uid)
  }
  return runSteps({ ...run, outbox: { ...outbox, remove } }, steps)
}

export function findPlacedSince(attempts: readonly Attempt[], since: number): Attempt | undefined {
  return attempts.find(({ isSimilar, isUnconfirmed, signedAt }) => !isSimilar && !isUnconfirmed && signedAt >= since)
}

function isInDoubt({ isUnconfirmed, isDismissed, isSimilar, unposted, validTo }: Attempt, now: number): boolean {
  return !!(isUnconfirmed || (isSimilar && unposted)) && !isDismissed && now < validTo
}

/** A tick counts for one try. */
function getSubject({ uid, signedAt }: Attempt): string {
  return `${uid} ${signedAt}`
}
