import { beforeEach, expect, test } from 'vitest'
import { readRequest } from '../../intent/read-request.ts'
import { formatRequestReading } from '../../messages/format-reading.ts'
import { openTab } from '../testing/open-tab.ts'

const FRIEND = '0x2222222222222222222222222222222222222222'

const tab = openTab()
const { currentRoute, getCommand, hasDoubts, installReader } = await import('./route.ts')
const { acceptFormAsShown, editForm, noteFormBeforeTyping, pinChain, showSentence, spendCommand } = await import(
  './route-actions.ts'
)
const read = (text) => formatRequestReading(readRequest(text, { now: 1_800_000_000, timeZone: 'UTC' }))
installReader(read)
beforeEach(() => tab.follow('/'))

test('a sentence becomes a link that opens the same trade, and a new one keeps nothing of it', () => {
  showSentence(`sell 2 ETH for DAI with 1% slippage to ${FRIEND}`)
  const { draft } = currentRoute()
  expect(draft).toMatchObject({ amount: '2', slippageBps: 100, recipient: FRIEND })
  editForm({ attachments: { hooks: { pre: [] } } })
  tab.follow(location.href)
  expect(currentRoute()).toMatchObject({ draft, sentence: '', recipientFromLink: true })
  expect(currentRoute().attachments).toBeUndefined()

  showSentence('swap 5 USDC for COW')
  expect(currentRoute().draft).toEqual(read('swap 5 USDC for COW').request.orders[0])
})

test('a sentence’s doubts outlast edits and a reload, until the form is accepted', () => {
  showSentence('swap 5 USDC for COW if the moon is full')
  expect(location.href).toContain('moon')
  editForm({ draft: { amount: '6' } })
  tab.reload()
  expect([currentRoute().draft.amount, hasDoubts(currentRoute())]).toEqual(['6', true])
  acceptFormAsShown()
  tab.reload()
  expect([currentRoute().draft.amount, hasDoubts(currentRoute())]).toEqual(['6', false])
})

test('a link’s recipient stays the link’s until the person states one', () => {
  tab.follow(`/#/8453/swap/USDC/WETH?sellAmount=5&recipient=${FRIEND}`)
  editForm({ draft: { amount: '6' } })
  expect(currentRoute().recipientFromLink).toBe(true)
  showSentence(`swap 7 USDC for WETH to ${FRIEND}`)
  expect(currentRoute().recipientFromLink).toBe(true)
  editForm({ draft: { recipient: FRIEND } })
  expect(currentRoute().recipientFromLink).toBe(false)
})

test('a mistyped field survives a reload instead of becoming a default, and typing adds no history', () => {
  showSentence('swap 5 USDC for COW')
  editForm({ draft: { buyToken: 'DAI' } })
  editForm({ draft: { slippageBps: undefined }, typed: { field: 'slippageBps', text: '1x', error: 'Not a number.' } })
  tab.reload()
  expect(currentRoute().typed.slippageBps).toMatchObject({ text: '1x', error: 'Not a number.' })
  history.back()
  expect(currentRoute()).toMatchObject({ draft: { buyToken: 'COW' }, edited: false })
  expect(currentRoute().typed).toEqual({})
})

test('the default network is pinned once, and never over a stated one', () => {
  showSentence('swap 5 USDC for COW')
  pinChain('base')
  pinChain('gnosis')
  tab.reload()
  expect(currentRoute().draft.chain).toBe('base')
})

test('a command leaves the form alone, though it was typed through a trade, and both survive a reload and a link', () => {
  showSentence('swap 5 USDC for COW on Base')
  const { draft } = currentRoute()
  noteFormBeforeTyping()
  for (const typed of ['s', 'sell ETH', 'cancel my ETH buys']) showSentence(typed)
  editForm({ draft: { amount: '6' } })
  const expected = [
    { ...draft, amount: '6' },
    { kind: 'cancel', tokens: ['ETH'], side: 'buy' },
  ]
  for (const reopen of [() => {}, () => tab.reload(), () => tab.follow(location.href)]) {
    reopen()
    expect([currentRoute().draft, getCommand(currentRoute())]).toEqual(expected)
  }
})

test('a cancellation that was confirmed is not offered again by a reload', () => {
  showSentence('cancel my last order')
  spendCommand()
  expect(getCommand(currentRoute())).toMatchObject({ last: true })
  tab.reload()
  expect(getCommand(currentRoute())).toBeUndefined()
})
