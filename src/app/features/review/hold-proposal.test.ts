import { expect, test } from 'vitest'
import { OWNER, token } from '../../../trading/testing/fixtures.ts'
import { holdProposal } from './hold-proposal.ts'

const FRIEND = '0x2222222222222222222222222222222222222222'

function form(buyAmount, { amount = '100', receiver, bridge, ...more } = {}) {
  const terms = {
    sellToken: token('USDC'),
    buyToken: token('DAI'),
    sellAmount: 100n,
    buyAmount,
    receiver,
    bridge,
    details: {},
  }
  const route = { draft: { type: 'market', sellToken: 'USDC', buyToken: 'DAI', amount }, options: {} }
  return {
    route,
    venue: { network: { id: 1 } },
    owner: OWNER,
    draft: {},
    proposal: buyAmount && { terms, estimate: {} },
    ...more,
  }
}

/** What review shows after seeing each form in turn. */
function after(...forms) {
  const { shown, update, isWorse } = forms.reduce(({ held }, next) => holdProposal(held, next), {})
  return [shown?.terms.buyAmount, update?.proposal.terms.buyAmount, isWorse]
}

test('terms follow the quote until they can be confirmed, and then hold still', () => {
  const obstacle = { kind: 'waiting' }
  expect(after(form(99n, { obstacle }), form(98n, { obstacle }), form(97n))).toEqual([97n, undefined, false])
  expect(after(form(99n), form(98n))).toEqual([99n, 98n, true])
  expect(after(form(99n), form(101n))).toEqual([99n, 101n, false])
  expect(after(form(99n), form(98n), form(99n))).toEqual([99n, undefined, false])
  expect(after(form(99n), form(undefined, { obstacle }))).toEqual([99n, undefined, false])
})

test('an accepted quote is the one that later quotes are measured against', () => {
  const { update } = holdProposal(holdProposal(undefined, form(99n)).held, form(90n))
  expect(holdProposal(update, form(95n))).toMatchObject({ shown: { terms: { buyAmount: 90n } }, isWorse: false })
})

test('a bridge’s new deposit address is no new trade, so its lower minimum must be accepted', () => {
  const quoted = (minBuyAmount, receiver) =>
    form(99n, { receiver, bridge: { buyToken: token('DAI', 8453), minBuyAmount } })
  expect(after(quoted(98n, OWNER), quoted(97n, FRIEND))).toEqual([99n, 99n, true])
})

test.each([
  ['amount', { amount: '50' }],
  ['account', { owner: FRIEND }],
  ['network', { venue: { network: { id: 8453 } } }],
  ['try at a bridge', { draft: { attemptId: '1' } }],
  ['address behind a name', { receiver: FRIEND }],
])('nothing is held over to another %s', (_, change) => {
  expect(after(form(99n), form(49n, change))).toEqual([49n, undefined, false])
})
