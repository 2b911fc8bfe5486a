import { randomInt } from 'node:crypto'

const GROUPS = 16_384
/** Four pairs of a fingerprint and an expiry time, which is one line of the CPU's cache. */
const GROUP_LENGTH = 8

/**
 * Remembers which texts were seen lately, in one megabyte that never grows and holds no text. When a group is full, its
 * oldest entry goes early. The fingerprints are not cryptographic: a collision can only set a header wrongly.
 */
export function createRecentTexts(lifetimeMs: number, now: () => number) {
  const table = new Float64Array(GROUPS * GROUP_LENGTH)
  const seeds = { group: randomInt(2 ** 30), fingerprint: randomInt(2 ** 30) }

  /** Whether the text is remembered. If not, it is from now on. */
  return (text: string): boolean => {
    let { group, fingerprint } = seeds
    for (let at = 0; at < text.length; at++) {
      group = mix(group ^ text.charCodeAt(at), 0x5bd1e995)
      fingerprint = mix(fingerprint ^ text.charCodeAt(at), 0x2c1b3c6d)
    }
    const time = now()
    const first = (group & (GROUPS - 1)) * GROUP_LENGTH
    const expiryAt = (slot: number) => table[slot + 1] ?? 0
    let oldest = first
    for (let slot = first; slot < first + GROUP_LENGTH; slot += 2) {
      if (table[slot] === fingerprint && expiryAt(slot) > time) return true
      if (expiryAt(slot) < expiryAt(oldest)) oldest = slot
    }
    table[oldest] = fingerprint
    table[oldest + 1] = time + lifetimeMs
    return false
  }
}

function mix(state: number, multiplier: number): number {
  const product = Math.imul(state, multiplier)
  return product ^ (product >>> 15)
}
