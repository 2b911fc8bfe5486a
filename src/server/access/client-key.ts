import { isIP, isIPv4 } from 'node:net'
import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import {
  convertIPv4BinaryToString,
  convertIPv4MappedIPv6ToIPv4,
  convertIPv6ToBinary,
  isIPv4MappedIPv6,
} from 'hono/utils/ipaddr'

/** Proxies commonly give the caller's address in one of these. */
const FORWARDING_HEADERS = ['forwarded', 'x-forwarded-for', 'x-real-ip', 'cf-connecting-ip']

/** Who a request counts against. `ipHeader` is the header that a trusted proxy sets. */
export function getClientKey(c: Context, ipHeader: string | undefined): string {
  const address = getForwardedAddress(c, ipHeader) ?? getSocketAddress(c)
  return address?.includes(':') ? getSubscriberKey(address) : (address ?? 'unknown')
}

/**
 * Whose earlier requests an answer may reflect. Unlike `getClientKey` it errs towards telling callers apart, so it takes
 * the whole address and also headers that nobody vouches for: a forged one only costs the forger a hit.
 */
export function getCallerKey(c: Context, ipHeader: string | undefined): string {
  return (
    getForwardedAddress(c, ipHeader) ??
    [getSocketAddress(c), ...FORWARDING_HEADERS.map((name) => c.req.header(name))].join('\n')
  )
}

function getForwardedAddress(c: Context, ipHeader: string | undefined): string | undefined {
  const list = ipHeader && c.req.header(ipHeader)
  // A proxy appends to a list, so only the last entry is beyond the caller's control.
  return parseAddress(list?.slice(list.lastIndexOf(',') + 1))
}

function getSocketAddress(c: Context): string | undefined {
  const bindings: Partial<HttpBindings> | undefined = c.env
  return parseAddress(bindings?.incoming?.socket.remoteAddress)
}

function parseAddress(text: string | undefined): string | undefined {
  if (!text || isIPv4(text)) return text || undefined
  const address = text.trim().replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2')
  return isIP(address) ? address : undefined
}

function getSubscriberKey(ipv6: string): string {
  const bits = convertIPv6ToBinary(ipv6.replace(/%.*/, ''))
  if (isIPv4MappedIPv6(bits)) return convertIPv4BinaryToString(convertIPv4MappedIPv6ToIPv4(bits))
  // One subscriber holds a whole /64.
  return `${(bits >> 64n).toString(16)}/64`
}
