import { expect } from '@playwright/test'
import { test } from '../support/test.ts'
import { reportKeystrokes } from './keystrokes.ts'

const TOKENS = 10_000
const WORDS = ['Staked', 'Wrapped', 'Moon', 'Dollar', 'Ether', 'Vault', 'Cat']

test('picker: searching 10,000 listed tokens', async ({ page, live }) => {
  live.listedTokens = Array.from({ length: TOKENS }, (_, serial) => ({
    chainId: 8453,
    address: `0x${String(serial).padStart(40, 'a')}`,
    symbol: `${WORDS[serial % WORDS.length].slice(0, 3).toUpperCase()}${serial}`,
    name: `${WORDS[serial % WORDS.length]} ${WORDS[serial % 5]} ${serial}`,
    decimals: 18,
  }))
  await live.goto('/#/8453/swap')
  await page.getByRole('button', { name: 'Token to sell' }).click()
  const search = page.getByRole('searchbox', { name: 'Search tokens' })
  const rows = page.getByRole('dialog').getByRole('listitem')
  await search.fill('DOL9999')
  await expect(rows.first()).toContainText('DOL9999')
  await reportKeystrokes(page, 'Keystroke to rows', [
    'wrapped ether',
    'usdc',
    'staked moon 42',
    'dollar vault',
    'cat7006',
  ])
  await expect(rows.first()).toContainText('CAT7006')
})
