import { afterAll, expect, test } from 'vitest'
import { startSandbox } from './testing/start-sandbox.ts'
import { createTrader, tokenOn } from './testing/trader.ts'

const [USDC, COW] = [tokenOn(8453, 'USDC'), tokenOn(8453, 'COW')]
const sandbox = await startSandbox()
const controls = sandbox.controls(8453)
afterAll(sandbox.close)

test.each([
  [undefined, ['404 NoLiquidity', '404 NoLiquidity', '201']],
  ['InsufficientLiquidity', ['400 InsufficientLiquidity', '404 NoLiquidity', '400 InsufficientLiquidity']],
  ['UnsupportedToken', ['400 UnsupportedToken', '400 UnsupportedToken', '400 UnsupportedToken']],
])('with the refusal %s, a quote, a price and an order get %j', async (refusal, expected) => {
  const trader = await createTrader(sandbox)
  await trader.approve(USDC)
  const question = {
    sellToken: USDC,
    buyToken: COW,
    from: trader.address,
    kind: 'sell',
    sellAmountBeforeFee: '9000000',
  }
  const quote = () => trader.api('POST', '/v1/quote', question)
  await controls.setLiquidity(COW, false, refusal)
  const replies = [
    await quote(),
    await trader.api('GET', `/v1/token/${COW}/native_price`),
    await trader.post({ buyToken: COW }),
  ]
  expect(replies.map(({ status, body }) => `${status} ${body.errorType ?? ''}`.trim())).toEqual(expected)
  const namesToken = replies[0].body.description.startsWith(`Token ${COW.toLowerCase()} is unsupported: `)
  expect(namesToken).toBe(refusal === 'UnsupportedToken')

  await controls.setLiquidity(COW, true)
  expect((await quote()).status).toBe(200)
})

test('a contract loses its code and gets it back, with its storage', async () => {
  const trader = await createTrader(sandbox)
  await controls.setCode(USDC, false)
  await controls.setCode(USDC, false)
  expect(await trader.client.getCode({ address: USDC })).toBeUndefined()
  await controls.setCode(USDC, true)
  expect(await trader.balance(USDC)).toBe(10_000_000_000n)
  await expect(controls.setCode(trader.address, false)).rejects.toThrow('has no contract')
})
