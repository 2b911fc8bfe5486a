import { type Address, looksLikeAddress, parseAddress } from '../../market/address.ts'
import { parseTypedNumber } from '../../market/typed-number.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './hook-message.ts'

export function parseTarget(text: string): Address {
  const digits = hexDigits(text)
  const written = `0x${digits}`
  if (!digits) throw new TradeError(message('targetMissing'))
  if (!looksLikeAddress(written)) throw new TradeError(message('targetNotAddress'))
  const address = parseAddress(written)
  if (!address) throw new TradeError(message('targetChecksum'))
  return address
}

/** Empty calldata is a call too: it reaches the contract's `receive` or fallback function. */
export function parseCallData(text: string): Hex {
  const digits = hexDigits(text)
  const stray = /[^0-9a-f]/iu.exec(digits)?.[0]
  if (stray) throw new TradeError(message('calldataNotHex', { stray }))
  if (digits.length % 2) throw new TradeError(message('calldataOdd'))
  return `0x${digits.toLowerCase()}`
}

export function parseGasLimit(text: string): string {
  const written = unquote(text)
  // Gas has no fractions, so the points in 100.000 can only group digits.
  const ungrouped = /^[1-9]\d{0,2}(\.\d{3})+$/.test(written) ? written.replaceAll('.', '') : written
  const number = parseTypedNumber(/^0x[0-9a-f]{1,16}$/i.test(written) ? String(BigInt(written)) : ungrouped)
  if (!number.ok) throw new TradeError(message('gasLimitUnreadable', { reason: number.reason }))
  if (!/^[1-9]\d*$/.test(number.value)) throw new TradeError(message('gasLimitNotWhole'))
  return number.value
}

/** Without what a copy from code or JSON brings along. */
export function unquote(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .trim()
    .replace(/^["'`“‘<]|["'`”’>]?[,;]?$/g, '')
}

function hexDigits(text: string): string {
  return unquote(text).replace(/\s/g, '').replace(/^0x/i, '')
}
