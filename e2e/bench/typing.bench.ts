import { expect } from '@playwright/test'
import { test } from '../support/test.ts'
import { reportKeystrokes } from './keystrokes.ts'

const TYPED = [
  'sell half my WETH at 3300 USDC on Base',
  'buy $10 of ETH with USDC every day for 7 days on Base',
  'swap 1250.75 USDC for ETH on Base with 1% slippage',
]

test('typing: sentences in the box, with a wallet connected', async ({ page, liveApp: app }) => {
  await app.box.fill('swap 100 USDC for ETH on Base')
  await expect(app.buyAmount).not.toHaveValue('')
  await reportKeystrokes(page, 'Keystroke to form', TYPED)
  await expect(app.sellAmount).toHaveValue(/^1,?250.75$/)
})
