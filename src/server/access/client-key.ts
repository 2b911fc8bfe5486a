import { isIP, isIPv4 } from 'node:net'
import {
  convertIPv4BinaryToString,
  convertIPv4MappedIPv6ToIPv4,
  convertIPv6ToBinary,
  isIPv4MappedIPv6,
} from 'hono/utils/ipaddr'

/** Who a request counts against. `forwarded` is the value of the header that a trusted proxy sets. */
export function clientKey(socketAddress: string | undefined, forwarded: string | undefined): string {
  // A proxy appends to a list, so only the last entry is beyond the caller's control.
  return addressKey(forwarded?.slice(forwarded.lastIndexOf(',') + 1)) ?? addressKey(socketAddress) ?? 'unknown'
}

function addressKey(text: string | undefined): string | undefined {
  if (!text || isIPv4(text)) return text || undefined
  const address = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
  const version = isIP(address)
  if (version !== 6) return version ? address : undefined
  const bits = convertIPv6ToBinary(address.replace(/%.*/, ''))
  if (isIPv4MappedIPv6(bits)) return convertIPv4BinaryToString(convertIPv4MappedIPv6ToIPv4(bits))
  // One subscriber holds a whole /64.
  return `${(bits >> 64n).toString(16)}/64`
}
