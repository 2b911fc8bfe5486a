import { ed25519 } from '@noble/curves/ed25519'
import { base58 } from '@scure/base'
import { expect, onTestFinished, test, vi } from 'vitest'
import { networkById } from '../../market/networks.ts'
import { ratio } from '../../market/ratio.ts'
import { saying } from '../../messages/testing/saying.ts'
import { liveDeployment, practiceDeployment } from '../deployment.ts'
import { fetchAssets } from './assets.ts'
import { postQuote } from './client.ts'
import { checkQuote } from './quote.ts'
import { getDigest, REQUEST_FIELDS, toSignedQuote } from './signed-quote.ts'
import { PRODUCTION_ANSWER, PRODUCTION_TEXT } from './testing/production-quote.ts'

const live = liveDeployment(networkById(1), {})
const body = Object.fromEntries(REQUEST_FIELDS.map((name) => [name, PRODUCTION_ANSWER.quoteRequest[name]]))
const now = Date.parse('2026-08-11T08:33:45Z') / 1000
const STRANGER = '0x000000000000000000000000000000000000dEaD'
const SECRET = new Uint8Array(32).fill(7)

function changed({ quote, quoteRequest, ...rest }) {
  const { quote: usual, quoteRequest: asked } = PRODUCTION_ANSWER
  return { ...PRODUCTION_ANSWER, ...rest, quote: { ...usual, ...quote }, quoteRequest: { ...asked, ...quoteRequest } }
}

/** As a provider would that signs what it should not. */
function checkResigned(changes) {
  const answer = changed(changes)
  const digest = new TextEncoder().encode(getDigest(toSignedQuote(answer).text))
  const signature = `ed25519:${base58.encode(ed25519.sign(digest, SECRET))}`
  return checkQuote({ ...answer, signature }, { body, now, key: base58.encode(ed25519.getPublicKey(SECRET)) })
}

function answerWith(status, reply) {
  const fetching = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json(reply, { status }))
  onTestFinished(() => fetching.mockRestore())
}

test('a real answer of the provider verifies with the pinned key, and not with Practice’s', () => {
  expect(toSignedQuote(PRODUCTION_ANSWER).text).toBe(PRODUCTION_TEXT)
  expect(getDigest(PRODUCTION_TEXT)).toBe('3RRvz3NL8kazoMs6y5HjggKBuXCXadiGVVEJvo9ZKMs9')
  expect(checkQuote(PRODUCTION_ANSWER, { body, now, key: live.bridgeKey })).toMatchObject({
    amountOut: 5_248_240n,
    minAmountOut: 5_221_998n,
    cost: 2937n,
    refundFee: 300_000n,
    seconds: 47,
    deposit: { address: '0x844Cf53c3aB4388b29988d019875eB955db01Cb5', deadline: now + 1800 },
  })
  const { bridgeKey: key } = practiceDeployment(networkById(1), {}, '')
  expect(() => checkQuote(PRODUCTION_ANSWER, { body, now, key })).toThrow(saying('does not carry the signature'))
})

test.each([
  { quote: { depositAddress: STRANGER } },
  { quote: { minAmountOut: '5221999' } },
  { quoteRequest: { recipient: STRANGER } },
  { timestamp: '2026-08-11T08:33:46.277Z' },
  { signature: 'ed25519:0OIl' },
  { signature: PRODUCTION_ANSWER.signature.slice(8) },
])('changing %o breaks the signature', (changes) => {
  const check = () => checkQuote(changed(changes), { body, now, key: live.bridgeKey })
  expect(check).toThrow(saying('does not carry the signature'))
})

test.each(REQUEST_FIELDS)('a signed quote that echoes another %s is refused', (name) => {
  expect(() => checkResigned({ quoteRequest: { [name]: STRANGER } })).toThrow(saying('than the one asked for'))
})

test.each([
  [{ quote: { depositMemo: '1' } }, 'another kind of transfer'],
  [{ quoteRequest: { virtualChainRecipient: STRANGER } }, 'another kind of transfer'],
  [{ quote: { amountIn: '5251178' } }, 'another amount'],
  [{ quote: { minAmountIn: '5251178' } }, 'another amount'],
  [{ quote: { minAmountOut: '5221997' } }, 'does not keep to your slippage'],
  [{ quote: { minAmountOut: '5248241' } }, 'does not keep to your slippage'],
  [{ quote: { amountOut: '0', minAmountOut: '0' } }, 'does not keep to your slippage'],
  [{ quote: { depositAddress: null } }, 'could not be read'],
  [{ quote: { deadline: '2026-08-11T09:03:44.000Z' } }, 'could close before'],
  [{ quote: { timeWhenInactive: '2026-08-11T09:03:44.000Z' } }, 'could close before'],
  [{ timestamp: '2026-08-11T08:20:00.000Z' }, 'could close before'],
])('a signed quote with %o is refused', (changes, words) => {
  expect(() => checkResigned(changes)).toThrow(saying(words))
})

test('an echo may write an address in any case, and a time in any way', () => {
  const quoteRequest = { recipient: body.recipient.toLowerCase(), deadline: '2026-08-11T09:03:45Z' }
  expect(checkResigned({ quoteRequest }).minAmountOut).toBe(5_221_998n)
})

test.each([
  ['Amount is too low for bridge, try at least 150000', { code: 'TooLow', leastAtoms: 150_000n }],
  ['Amount is too low for bridge, try at least 150000.2', { code: 'TooLow', leastAtoms: 150_001n }],
  ['Temporary swap limits: minimum swap amount is $1,000', { code: 'UnderFloor', leastDollars: ratio(1000n) }],
  ['Quoting for this pair is not available', { code: 'NoRoute' }],
  ['refundTo is not valid', { code: 'NotValid', field: 'refundTo' }],
])('“%s” is a refusal with its figure', async (message, refusal) => {
  answerWith(400, { message })
  expect(await postQuote(live, body)).toEqual({ refusal })
})

test.each([
  [400, false],
  [429, true],
  [503, true],
  [201, false],
])('any other answer with status %i is no quote', async (status, transient) => {
  answerWith(status, { message: 'Something new' })
  await expect(postQuote(live, body)).rejects.toMatchObject({ code: 'BridgeDown', transient })
})

test('the list is not believed where it contradicts what we know', async () => {
  const usdc = {
    blockchain: 'base',
    symbol: 'USDC',
    decimals: 6,
    contractAddress: '0x833589fcd6edb6e08f4c7c32d4f71b54bda02913',
  }
  const polygon = { ...usdc, blockchain: 'pol', contractAddress: '0x3c499c542cef5e3811e1192ce70d8cc03d5c3359' }
  answerWith(200, [
    { ...usdc, assetId: 'nep245:not-the-pinned-id' },
    { ...polygon, assetId: body.destinationAsset },
    { ...polygon, assetId: 'nep245:wrong-decimals', decimals: 18 },
    { ...polygon, assetId: 'nep245:dead', symbol: 'USDC (DEPRECATED)' },
    { ...usdc, assetId: 'nep141:sol', blockchain: 'sol', contractAddress: 'EPjFWdd5' },
    { ...usdc, assetId: body.destinationAsset },
    { ...polygon, assetId: 'nep245:opaque' },
    { assetId: 'nep141:arb.omft.near', blockchain: 'arb', symbol: 'ETH', decimals: 18, contractAddress: null },
  ])
  const ids = (await fetchAssets(live)).map(({ id }) => id)
  expect(ids).toEqual([body.destinationAsset, 'nep245:opaque', 'nep141:arb.omft.near'])
})
