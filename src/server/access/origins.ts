const ORIGIN_PATTERN = /^(https?|chrome-extension|moz-extension):\/\/((\*\.)?[^\s/*?#@]+)\/?$/

export function isOriginPattern(text: string): boolean {
  return ORIGIN_PATTERN.test(text) && URL.canParse(text)
}

/** Whether a browser at `origin` may call a server that it reached under the `Host` header `host`. */
export type OriginRule = (origin: string, host: string) => boolean

export function createOriginRule(patterns: readonly string[]): OriginRule {
  const allowed = patterns.map((pattern) => {
    // Through URL, which drops a default port and a closing slash as a browser does.
    const { protocol, host } = new URL(pattern)
    const escaped = `${protocol}//${host}`.replace(/[.[\]$()+^{|}]/g, '\\$&')
    return new RegExp(`^${escaped.replace('*\\.', '([a-z0-9_-]+\\.)+')}$`)
  })
  // Either scheme is our own: behind a proxy that ends TLS, the server cannot tell which one the browser used.
  return (origin, host) =>
    origin === `https://${host}` || origin === `http://${host}` || allowed.some((pattern) => pattern.test(origin))
}
