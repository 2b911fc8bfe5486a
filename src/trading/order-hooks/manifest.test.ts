import { expect, test } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { saying } from '../../messages/testing/saying.ts'
import { findUnmetCondition, getManifestUrl, parseDappUrl, parseManifest } from './manifest.ts'

const OWN = 'https://swap.example'
const manifest = (fields) => JSON.stringify({ cow_hook_dapp: { id: 'a'.repeat(64), name: 'Stamp', ...fields } })

test.each([
  [' hooks.example ', 'https://hooks.example/manifest.json'],
  ['hooks.example:8443/a/?x=1#y', 'https://hooks.example:8443/a/manifest.json'],
  ['<https://hooks.example/a/index.html>', 'https://hooks.example/a/manifest.json'],
  ['https://hooks.example/a/manifest.json', 'https://hooks.example/a/manifest.json'],
  ['localhost:3000/a', 'http://localhost:3000/a/manifest.json'],
])('the manifest of %s is at %s', (text, expected) => {
  expect(getManifestUrl(parseDappUrl(text, OWN))).toBe(expected)
})

test.each([
  ['', 'Enter the dApp’s URL'],
  ['http://hooks.example', 'must use https'],
  ['http://localhost.hooks.example', 'must use https'],
  ['javascript:void(0)', 'must use https'],
  ['https://me:secret@hooks.example', 'password'],
  ['https://SWAP.example:443/other', 'same site'],
])('the URL “%s” is refused', (text, cause) => {
  expect(() => parseDappUrl(text, OWN)).toThrow(saying(cause))
})

test.each([
  ['<!doctype html>', 'not JSON'],
  ['{"name":"An app"}', 'no “cow_hook_dapp”'],
  [manifest({ id: 'abc' }), '“id”'],
  [manifest({ name: ' ' }), '“name”'],
  [manifest({ conditions: { position: 'during' } }), '“conditions.position”'],
])('bad manifest %# is refused with its cause', (text, cause) => {
  expect(() => parseManifest(text)).toThrow(saying(cause))
})

test('a name cannot reorder the text around it', () => {
  expect(parseManifest(manifest({ name: 'Stamp\u202e' })).name).toBe('Stamp\ufffd')
})

test.each([
  [{ position: 'post', supportedNetworks: [8453], walletCompatibility: ['EOA'] }, undefined],
  [{ position: 'pre' }, saying('only pre-hooks')],
  [{ supportedNetworks: [1] }, saying('not work on Base')],
  [{ walletCompatibility: ['SMART_CONTRACT'] }, saying('works only with a smart contract wallet')],
])('conditions %j', (conditions, expected) => {
  const here = { position: 'post', network: networkById(8453), isContract: false }
  expect(findUnmetCondition(parseManifest(manifest({ conditions })), here)).toEqual(expected)
})
