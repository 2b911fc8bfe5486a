import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checksumAddress, parseAddress } from '../market/address.ts'
import { readAddress } from './read-address.ts'

test('an address reads as it does with the hashing library, in any letter case', () => {
  const agrees = fc.property(fc.uint8Array({ minLength: 20, maxLength: 20 }), (bytes) => {
    const lower = `0x${Buffer.from(bytes).toString('hex')}`
    const cased = checksumAddress(lower)
    const slipped = cased.replace(/[a-f]/, (letter) => letter.toUpperCase())
    expect(readAddress(lower)).toBe(cased)
    for (const text of [cased, slipped, lower.toUpperCase(), lower.slice(0, -1)])
      expect(readAddress(text)).toBe(parseAddress(text))
  })
  fc.assert(agrees, { seed: 6, numRuns: 500 })
})
