import { parseAddress } from '../market/address.ts'

/** A checksummed address or lower-case ENS name. Undefined for anything else, and for the zero address, which burns. */
export function parseRecipient(text: string): string | undefined {
  if (/^0x0{40}$/i.test(text)) return undefined
  const isName = text.length <= 255 && /^([a-z0-9_-]+\.)+[a-z]{2,}$/i.test(text)
  return isName ? text.toLowerCase() : parseAddress(text)
}
