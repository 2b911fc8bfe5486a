import { keccak_256 } from '@noble/hashes/sha3'
import { bytesToHex } from '@noble/hashes/utils'

export type Address = `0x${string}`

/** How CoW Protocol writes a network's native coin. */
export const NATIVE_ADDRESS = '0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE'

export function looksLikeAddress(text: string): text is Address {
  return /^0x[0-9a-f]{40}$/i.test(text)
}

/** EIP-55 letter case. Not viem's, because the reader runs before viem has loaded. */
export function checksumAddress(address: Address): Address {
  const digits = address.slice(2).toLowerCase()
  const hash = bytesToHex(keccak_256(digits))
  return `0x${[...digits].map((digit, index) => (hash.charAt(index) >= '8' ? digit.toUpperCase() : digit)).join('')}`
}

/** The checksummed address, or undefined if the text is none or its mixed case betrays a typo. */
export function parseAddress(text: string): Address | undefined {
  if (!looksLikeAddress(text)) return undefined
  const address = checksumAddress(text)
  const digits = text.slice(2)
  const hasNoChecksum = digits === digits.toLowerCase() || digits === digits.toUpperCase()
  return hasNoChecksum || digits === address.slice(2) ? address : undefined
}

export function sameAddress(a: string | null | undefined, b: string | null | undefined): boolean {
  return !!a && !!b && a.toLowerCase() === b.toLowerCase()
}

export function shortAddress(address: string): string {
  return `${address.slice(0, 6)}…${address.slice(-4)}`
}
