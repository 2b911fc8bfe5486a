import type { Address } from '../market/address.ts'
import { shortKeccak } from './short-keccak.ts'

/** What `parseAddress` answers, without the hashing library. */
export function readAddress(text: string): Address | undefined {
  if (!/^0x[0-9a-f]{40}$/i.test(text)) return undefined
  const digits = text.slice(2)
  const lower = digits.toLowerCase()
  const hash = shortKeccak(lower)
  // EIP-55: a letter is a capital where the top bit of the hash's digit is set.
  const cased = lower.replace(/[a-f]/g, (letter, at) =>
    ((hash[at >> 3] ?? 0) >> (4 * ((at % 8) ^ 1))) & 8 ? letter.toUpperCase() : letter,
  )
  return [lower, digits.toUpperCase(), cased].includes(digits) ? `0x${cased}` : undefined
}
