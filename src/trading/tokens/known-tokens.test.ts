import { expect, it } from 'vitest'
import { nativeToken } from '../../market/tokens.ts'
import { findToken } from './known-tokens.ts'
import { listedToken } from './testing/listed-token.ts'

const moo = listedToken('MOO', 1)
const otherMoo = listedToken('Moo', 2)
const importedMoo = listedToken('MOO', 3, { origin: 'contract' })
const list = (...tokens) => ({ url: '', tokens, failed: false })
const dead = { url: '', tokens: [], failed: true }
const find = (name, lists, imported = []) => findToken(8453, name, { lists, imported })

it('counts one address in two lists once, and leaves two addresses to the person', () => {
  expect(find('moo', [list(moo), list({ ...moo, name: 'Cow' })])).toEqual({ status: 'found', token: moo })
  expect(find('moo', [list(moo), list(otherMoo)])).toEqual({ status: 'ambiguous', candidates: [moo, otherMoo] })
})

it('waits for a list only where it could change the answer', () => {
  const lists = [list(moo), undefined]
  for (const name of ['MOO', 'BAA', otherMoo.address]) expect(find(name, lists).status).toBe('loading')
  expect(find(moo.address.toLowerCase(), lists).token).toBe(moo)
  expect(find('ETH', lists).token).toEqual(nativeToken(8453))
  expect(find('MOO', [list(moo), dead]).token).toBe(moo)
})

it('finds an import by symbol only where no other token can be meant', () => {
  expect(find('MOO', [list()], [importedMoo]).token).toBe(importedMoo)
  expect(find('MOO', [list(moo)], [importedMoo]).token).toBe(moo)
  expect(find('MOO', [dead], [importedMoo]).status).toBe('unknown')
  for (const symbol of ['USDC', 'BTC']) expect(find(symbol, [], [{ ...importedMoo, symbol }]).token.origin).toBe('core')
})

it('reads Polygon’s system address as its native coin', () => {
  expect(findToken(137, `0x${'1010'.padStart(40, '0')}`, { lists: [] }).token).toEqual(nativeToken(137))
})
