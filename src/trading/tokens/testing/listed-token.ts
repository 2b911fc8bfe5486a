import { checksumAddress } from '../../../market/address.ts'
import type { Token } from '../../../market/tokens.ts'

/** A token on Base, at an address made from `serial`. */
export function listedToken(symbol: string, serial: number, changes: Partial<Token> = {}): Token {
  const address = checksumAddress(`0x${serial.toString(16).padStart(40, 'a')}`)
  return { chainId: 8453, address, symbol, name: symbol, decimals: 18, origin: 'list', ...changes }
}
