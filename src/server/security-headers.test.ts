import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { pageHeaders } from './security-headers.ts'

const COINBASE_UI = '../../node_modules/@coinbase/wallet-sdk/dist/sign/walletlink/relay/ui/components'

const policyOf = (operator) => pageHeaders(operator)['content-security-policy']

test('the only inline styles allowed are those of the installed Coinbase SDK', async () => {
  const hashes = ['cssReset', 'Snackbar', 'RedirectDialog'].map(async (name) => {
    const { default: css } = await import(`${COINBASE_UI}/${name}/${name}-css.js`)
    return `'sha256-${createHash('sha256').update(css).digest('base64')}'`
  })
  expect(policyOf({})).toContain(`style-src 'self' ${(await Promise.all(hashes)).join(' ')};`)
})

test('WalletConnect’s hosts are allowed only with a project id, and its telemetry never', () => {
  expect(policyOf({})).not.toContain('walletconnect')
  expect(policyOf({ walletConnectProjectId: '0'.repeat(32) }).match(/[^ ]*walletconnect[^ ;]*/g)).toEqual([
    'wss://relay.walletconnect.org',
    'https://verify.walletconnect.org',
  ])
})
