import { randomInt } from 'node:crypto'

const GROUPS = 32_768
/** Eight pairs of a fingerprint and an expiry time. */
const GROUP_LENGTH = 16

/**
 * When keys were first seen, for up to a quarter of a million keys, in 4 MB that never grow and hold no text. When a
 * group is full its oldest entry goes early. A `Map` of that many short-lived keys cost a fifth of each request, mostly
 * in garbage collection. The fingerprints are seeded, so a caller cannot choose whom to collide with.
 */
export class Sightings {
  readonly #table = new Float64Array(GROUPS * GROUP_LENGTH)
  readonly #seeds = { group: randomInt(2 ** 30), fingerprint: randomInt(2 ** 30) }

  constructor(private readonly lifetimeMs: number) {}

  /** The time at which the key was noted, if that is within the lifetime. If not, `note` notes it now. */
  seenAt(key: string, now: number, { note }: { note: boolean }): number | undefined {
    const table = this.#table
    let { group, fingerprint } = this.#seeds
    for (let at = 0; at < key.length; at++) {
      group = mix(group ^ key.charCodeAt(at), 0x5bd1e995)
      fingerprint = mix(fingerprint ^ key.charCodeAt(at), 0x2c1b3c6d)
    }
    const first = (group & (GROUPS - 1)) * GROUP_LENGTH
    let oldest = first
    for (let slot = first; slot < first + GROUP_LENGTH; slot += 2) {
      const expiry = table[slot + 1] as number
      if (table[slot] === fingerprint && expiry > now) return expiry - this.lifetimeMs
      if (expiry < (table[oldest + 1] as number)) oldest = slot
    }
    if (note) {
      table[oldest] = fingerprint
      table[oldest + 1] = now + this.lifetimeMs
    }
    return undefined
  }
}

function mix(state: number, multiplier: number): number {
  const product = Math.imul(state, multiplier)
  return product ^ (product >>> 15)
}
