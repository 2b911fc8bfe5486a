import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { serveStaticFiles } from './static-files.ts'

const COINBASE_UI = '../../node_modules/@coinbase/wallet-sdk/dist/sign/walletlink/relay/ui/components'

async function getPolicy(operator, path = '/icon.svg') {
  return (await serveStaticFiles('public', operator).request(path)).headers.get('content-security-policy')
}

test('the only inline styles allowed are those of the installed Coinbase SDK', async () => {
  const hashes = ['cssReset', 'Snackbar', 'RedirectDialog'].map(async (name) => {
    const { default: css } = await import(`${COINBASE_UI}/${name}/${name}-css.js`)
    return `'sha256-${createHash('sha256').update(css).digest('base64')}'`
  })
  expect(await getPolicy({})).toContain(`style-src 'self' ${(await Promise.all(hashes)).join(' ')};`)
})

test('WalletConnect’s relay is allowed only with a project id, and its telemetry never', async () => {
  expect(await getPolicy({})).not.toContain('walletconnect')
  expect((await getPolicy({ walletConnectProjectId: '0'.repeat(32) })).match(/[^ ]*walletconnect[^ ;]*/g)).toEqual([
    'wss://relay.walletconnect.org',
  ])
})

test('the bridge’s origin follows the configuration', async () => {
  expect(await getPolicy({})).toContain('https://1click.chaindefuser.com')
  expect(await getPolicy({ bridgeUrl: false })).not.toContain('chaindefuser')
  expect(
    (await getPolicy({ bridgeUrl: 'https://bridge.example/near' })).match(/\S*(bridge|chaindefuser)[^ ;]*/g),
  ).toEqual(['https://bridge.example'])
})

test('the page may frame a hook dApp, but only the sandboxed manifest reader may connect to one', async () => {
  expect(await getPolicy({}, '/hook-manifest.html')).toBe(
    "sandbox allow-scripts; frame-ancestors 'self' https://app.safe.global",
  )
  const policy = await getPolicy({})
  expect(policy).toContain("frame-src 'self' https: http://localhost:* http://127.0.0.1:*;")
  expect(policy.match(/connect-src[^;]*/)[0]).not.toMatch(/\*|https:( |$)/)
})

test('the manifest reader’s own policy allows exactly its script', () => {
  const html = readFileSync('public/hook-manifest.html', 'utf8')
  const hash = createHash('sha256')
    .update(html.match(/<script>(.*)<\/script>/s)[1])
    .digest('base64')
  expect(html).toContain(`default-src 'none'; script-src 'sha256-${hash}';`)
})
