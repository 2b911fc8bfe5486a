import type { BrowserContext } from '@playwright/test'

declare global {
  interface Window {
    reportPolicyViolation(text: string): void
  }
}

/** Collects what no test may cause: a page error, a policy violation, or a request that would leave this machine. */
export async function watchBrowser(context: BrowserContext): Promise<string[]> {
  const faults: string[] = []
  context.on('weberror', (event) => faults.push(`Page error: ${event.error().stack ?? event.error().message}`))

  await context.exposeFunction('reportPolicyViolation', (text: string) => faults.push(`CSP violation: ${text}`))
  await context.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI, sourceFile }) =>
      window.reportPolicyViolation(`${effectiveDirective} refused ${blockedURI} in ${sourceFile}`),
    )
  })

  // Routes added later come first, so this meets only what nobody expected.
  await context.route(
    ({ protocol, hostname }) => protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname),
    (route) => {
      faults.push(`Outside request: ${route.request().method()} ${route.request().url()}`)
      return route.abort('blockedbyclient')
    },
  )
  return faults
}
