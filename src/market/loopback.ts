/** As `URL` writes them: 127.0.0.0/8, `::1`, and the former mapped into IPv6. */
const LOOPBACK_HOSTNAME = /^(localhost|127(\.\d+){3}|\[::1\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/
/** Only a name or an address, with or without a port. Resolvers disagree on short and octal forms such as `0177.1`. */
const PLAIN_HOST = /^(localhost|127(\.(0|[1-9]\d*)){3}|\[[\da-f:.]+\])(:\d+)?$/i

/** Whether a host, as a URL or a `Host` header has it, can only be this machine. */
export function isLoopback(host: string): boolean {
  const url = `http://${host}`
  return PLAIN_HOST.test(host) && URL.canParse(url) && LOOPBACK_HOSTNAME.test(new URL(url).hostname)
}
