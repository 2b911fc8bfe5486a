import { expect, type Page } from '@playwright/test'
import { privateKeyToAccount } from 'viem/accounts'
import { toAtoms } from '../../src/market/amounts.ts'
import type { Token } from '../../src/market/tokens.ts'
import type { TestWallet } from './wallet.ts'

/** The page as a person meets it: by role and accessible name. */
export function appOn(page: Page) {
  const box = page.getByRole('textbox', { name: 'Describe your trade' })
  const form = page.getByRole('region', { name: 'Trade' })
  const review = page.getByRole('dialog', { name: 'Review order' })
  const confirmButton = review.getByRole('button', { name: 'Confirm', exact: true })
  const orders = page.getByRole('region', { name: 'Orders' })

  /** Types a sentence, presses Enter, and waits until review has the terms. */
  async function reviewSentence(sentence: string) {
    await box.fill(sentence)
    await box.press('Enter')
    await expect(review.getByRole('list', { name: 'Wallet steps' })).toBeVisible()
  }

  return {
    box,
    form,
    review,
    confirmButton,
    orders,
    sellAmount: page.getByRole('textbox', { name: 'Sell amount' }),
    buyAmount: page.getByRole('textbox', { name: 'Buy amount' }),
    reviewButton: page.getByRole('button', { name: 'Review order' }),
    status: (word: string) => orders.getByText(word, { exact: true }),
    reviewSentence,

    async place(sentence: string) {
      await reviewSentence(sentence)
      await confirmButton.click()
      await expect(review).toBeHidden()
    },

    /** The two amounts in review's sentence, in atoms, once they can be confirmed. */
    async reviewedAmounts(sellToken: Token, buyToken: Token) {
      await expect(confirmButton).toBeEnabled()
      const sentence = await review.getByText(/^(Sell|Buy) .+ for at (least|most) /).innerText()
      const findAtoms = (token: Token) =>
        toAtoms(new RegExp(`([\\d,.]+) ${token.symbol}\\b`).exec(sentence)?.[1]?.replaceAll(',', '') ?? '', token)
      return { sellAmount: findAtoms(sellToken), buyAmount: findAtoms(buyToken) }
    },

    async connect(wallet: TestWallet) {
      await page.getByRole('button', { name: 'Connect wallet' }).click()
      await page.getByRole('button', { name: wallet.name }).click()
      await expect(page.getByRole('button', { name: /^Your wallet/ })).toBeVisible()
    },

    async practiceAccount() {
      await expect(page.getByRole('button', { name: /^Practice wallet/ })).toBeVisible()
      const saved = await page.evaluate(() => localStorage.getItem('plainswap.practice.key'))
      return privateKeyToAccount(JSON.parse(saved ?? '').data)
    },
  }
}

export type App = ReturnType<typeof appOn>
