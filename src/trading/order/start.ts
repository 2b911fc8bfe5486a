/** When an order may first trade. With neither field, at once. */
export interface Start {
  startsAt?: number
  /** Counted from signing. */
  startsInSeconds?: number
}

export function startsLater({ startsAt, startsInSeconds }: Start): boolean {
  return startsAt !== undefined || startsInSeconds !== undefined
}

/** For what is signed at `now`. */
export function getStartTime({ startsAt, startsInSeconds = 0 }: Start, now: number): number {
  return startsAt ?? now + startsInSeconds
}
