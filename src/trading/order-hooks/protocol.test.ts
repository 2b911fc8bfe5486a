import { expect, test } from 'vitest'
import { saying } from '../../messages/testing/saying.ts'
import { OWNER } from '../testing/fixtures.ts'
import { parseDappMessage } from './protocol.ts'

const hook = { target: OWNER, callData: '0x00', gasLimit: '5' }
const read = (method, payload) => parseDappMessage({ key: 'cowSwapHookDapp', method, ...payload })

test('a dApp cannot choose the id that its hook is filed under', () => {
  expect(read('ADD_HOOK', { hook: { ...hook, dappId: 'permit' } })).toEqual({ kind: 'hook', hook })
})

test.each([
  ['ADD_HOOK', {}, '“hook”'],
  ['EDIT_HOOK', { hook: { ...hook, gasLimit: -1 } }, 'negative'],
  ['ADD_HOOK', { hook, recipientOverride: 'me' }, '“recipientOverride”'],
  ['SET_BUY_TOKEN', { address: 'USDC' }, '“address”'],
])('a malformed %s is reported with its cause', (method, payload, cause) => {
  expect(read(method, payload)).toEqual({ kind: 'unreadable', reason: saying(cause) })
})

test.each([null, 'ACTIVATE', { key: 'other', method: 'ACTIVATE' }])('%j is not a message', (data) => {
  expect(parseDappMessage(data)).toBeUndefined()
})
