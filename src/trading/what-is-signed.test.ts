import fc from 'fast-check'
import { hashTypedData, keccak256, parseUnits, recoverTypedDataAddress, toHex } from 'viem'
import { afterAll, expect, it } from 'vitest'
import { LANGUAGES } from '../intent/language-codes.ts'
import { explain } from '../messages/explain.ts'
import { inLanguage } from '../messages/testing/in-language.ts'
import { inWords } from '../messages/testing/saying.ts'
import { startSandbox } from '../sandbox/testing/start-sandbox.ts'
import { proposeLimit } from './limit/limit-rules.ts'
import { describeProposal } from './order/describe.ts'
import { planSteps } from './order/plan-steps.ts'
import { quoteReplySchema } from './orderbook/replies.ts'
import { fetchQuote } from './quote.ts'
import { runSteps } from './run/run-steps.ts'
import { proposeSwap } from './swap/swap-rules.ts'
import { proposalInput, OWNER as STRANGER, token } from './testing/fixtures.ts'
import { createTrader } from './testing/trader.ts'

const DECIMALS = [0, 2, 6, 8, 18, 24]
const FRIEND = '0x2222222222222222222222222222222222222222'

/** Review's sentence for a sell order and for a buy order, written apart from the translations. */
const SENTENCES = {
  es: ['Vender SOLD por al menos BOUGHT', 'Comprar BOUGHT pagando como máximo SOLD'],
  pt: ['Vender SOLD por no mínimo BOUGHT', 'Comprar BOUGHT por no máximo SOLD'],
  fr: ['Vendre SOLD contre au moins BOUGHT', 'Acheter BOUGHT pour au plus SOLD'],
  de: ['Verkaufe SOLD für mindestens BOUGHT', 'Kaufe BOUGHT für höchstens SOLD'],
  ru: ['Продать SOLD и получить не менее BOUGHT', 'Купить BOUGHT, заплатив не более SOLD'],
  zh: ['卖出 SOLD，至少换得 BOUGHT', '买入 BOUGHT，最多支付 SOLD'],
}

const sandbox = await startSandbox()
const trader = await createTrader(sandbox)
const tokens = [token('ETH', 8453)]
for (const decimals of DECIMALS) {
  const details = { symbol: `T${decimals}`, name: 'Test', decimals }
  tokens.push({
    ...details,
    chainId: 8453,
    origin: 'list',
    address: await trader.controls.createToken({ ...details, usd: '1' }),
  })
}
const payer = await trader.payerFor(tokens[1])
payer.funds.allowance = 2n ** 255n
afterAll(() => sandbox.close())

const atoms = fc.bigInt(10_000n, 10n ** 30n)
const cases = fc.record({
  // Index 0 is the native coin, which can be bought with a signature but not sold with one.
  pair: fc.tuple(fc.integer({ min: 1, max: DECIMALS.length }), fc.nat(DECIMALS.length)).filter(([a, b]) => a !== b),
  kind: fc.constantFrom('sell', 'buy'),
  amount: atoms,
  quotedAmount: atoms,
  feeBps: fc.bigInt(0n, 2000n),
  protocolFeeBps: fc.constantFrom(undefined, '0.3', '2', '10'),
  volumeBps: fc.option(fc.integer({ min: 1, max: 100 }), { nil: undefined }),
  slippageBps: fc.option(fc.nat(2400), { nil: undefined }),
  receiver: fc.constantFrom(undefined, FRIEND),
  isLimit: fc.boolean(),
})

/** Takes one generated case from the quote to the post. The orderbook is ours here, so that it can say anything. */
async function trade(
  { pair, kind, amount, quotedAmount, feeBps, protocolFeeBps, volumeBps, slippageBps, receiver, isLimit },
  tamper,
) {
  const [sellToken, buyToken] = pair.map((index) => tokens[index])
  const feeAmount = ((kind === 'sell' ? amount : quotedAmount) * feeBps) / 10_000n
  const amounts = kind === 'sell' ? [amount - feeAmount, quotedAmount] : [quotedAmount, amount]
  const posts = []
  const orderbook = {
    async quote(request) {
      const [sellAmount, buyAmount] = amounts.map(String)
      const quote = {
        ...request,
        sellAmount,
        buyAmount,
        feeAmount: String(feeAmount),
        validTo: trader.venue.clock.now() + 1800,
      }
      tamper?.(quote)
      return quoteReplySchema.parse({
        quote,
        id: 1,
        expiration: new Date(Date.now() + 60_000).toISOString(),
        protocolFeeBps,
      })
    },
    async post(order) {
      posts.push(order)
      return [...trader.dispatches.keys()].at(-1)
    },
  }
  const partnerFee = volumeBps && { recipient: STRANGER, volumeBps }
  const venue = { ...trader.venue, orderbook, partnerFee }
  const asked = { sellToken, buyToken, kind, amount, receiver }
  const quote = await fetchQuote(venue, { trade: asked, type: 'market', placement: 'signature', owner: trader.owner })
  const input = { ...proposalInput({ trade: asked, quote }), deployment: venue }
  const limitPrice = ['0.5', '0.999999999', '3.1415926535897932384'][pair[0] % 3]
  const proposal = isLimit
    ? proposeLimit({ ...input, draft: { type: 'limit', limitPrice, limitPriceOf: 'sell' } })
    : proposeSwap({ ...input, draft: { type: 'market', slippageBps } })
  trader.dispatches.clear()
  const outbox = { put: (dispatch) => trader.dispatches.set(dispatch.uid, dispatch), remove() {} }
  await runSteps({ ...trader.signer, venue, outbox, onProgress() {} }, planSteps(proposal, payer))
  return { sellToken, buyToken, review: inWords(describeProposal(proposal)), proposal, posted: posts[0], limitPrice }
}

/** The atoms that a sentence says are sold and bought, if it has this kind of order and these tokens on their sides. */
function readAmounts(sentence, language, { kind, sellToken, buyToken }) {
  const figure = `\\d[\\d\u202f]*(${language === 'zh' ? '\\.' : ','}(?!\\d{3} )\\d+)?`
  const pattern = SENTENCES[language][kind === 'sell' ? 0 : 1]
    .replace('SOLD', `(?<sold>${figure}) ${sellToken.symbol}\\b`)
    .replace('BOUGHT', `(?<bought>${figure}) ${buyToken.symbol}\\b`)
  expect(sentence).toMatch(new RegExp(pattern))
  const { sold, bought } = new RegExp(pattern).exec(sentence).groups
  const toAtoms = (text, { decimals }) => String(parseUnits(text.replaceAll('\u202f', '').replace(',', '.'), decimals))
  return { sellAmount: toAtoms(sold, sellToken), buyAmount: toAtoms(bought, buyToken) }
}

it('what review says, in every language, is exactly what is signed and posted', async () => {
  const property = fc.asyncProperty(cases, async (example) => {
    const result = await trade(example).catch((error) => {
      // A limit price can take the other side out of an order's range. That is refused before anything is signed.
      fc.pre(!(example.isLimit && /too small|than an order can hold/.test(explain(error))))
      throw error
    })
    const { sellToken, buyToken, review, proposal, posted, limitPrice } = result
    const typedData = JSON.parse(trader.prompts.at(-1).params[1])
    const signed = typedData.message

    const [, verb, first, firstSymbol, second, secondSymbol] =
      /^(Sell|Buy) (\S+) (\S+) for at (?:least|most) (\S+) (\S+) on Base$/.exec(review)
    const said = { [firstSymbol]: first, [secondSymbol]: second }
    const saidAtoms = ({ symbol, decimals }) => parseUnits(said[symbol].replaceAll(',', ''), decimals)
    expect([verb.toLowerCase(), firstSymbol]).toEqual([
      example.kind,
      (example.kind === 'sell' ? sellToken : buyToken).symbol,
    ])
    expect(signed).toMatchObject({
      kind: example.kind,
      sellToken: expect.stringMatching(new RegExp(sellToken.address, 'i')),
      buyToken: expect.stringMatching(new RegExp(buyToken.address, 'i')),
      receiver: expect.stringMatching(new RegExp(example.receiver ?? trader.owner, 'i')),
      sellAmount: String(saidAtoms(sellToken)),
      buyAmount: String(saidAtoms(buyToken)),
      feeAmount: '0',
    })
    for (const language of LANGUAGES.filter((code) => code !== 'en')) {
      const sentence = inLanguage(language, () => inWords(describeProposal(proposal)))
      expect(signed).toMatchObject(readAmounts(sentence, language, { kind: signed.kind, sellToken, buyToken }))
    }
    expect(signed[`${example.kind}Amount`]).toBe(String(example.amount))
    if (example.isLimit) {
      const least = BigInt(signed.sellAmount) * parseUnits(limitPrice, 19) * 10n ** BigInt(buyToken.decimals)
      expect(BigInt(signed.buyAmount) * 10n ** BigInt(19 + sellToken.decimals)).toBeGreaterThanOrEqual(least)
    }

    const asPosted = { ...typedData, message: { ...posted, appData: keccak256(toHex(posted.appData)) } }
    expect(hashTypedData(asPosted)).toBe(hashTypedData(typedData))
    expect(await recoverTypedDataAddress({ ...asPosted, signature: posted.signature })).toBe(trader.owner)
  })
  await fc.assert(property, { seed: 4280, numRuns: 120 })
})

it('a tampered quote is never signed', async () => {
  const bump = (field) => (quote) => Object.assign(quote, { [field]: String(BigInt(quote[field]) + 1n) })
  const tamperings = fc.constantFrom(
    (quote) => Object.assign(quote, { sellToken: STRANGER }),
    (quote) => Object.assign(quote, { buyToken: STRANGER }),
    (quote) => Object.assign(quote, { sellToken: quote.buyToken, buyToken: quote.sellToken }),
    (quote) => Object.assign(quote, { receiver: STRANGER }),
    (quote) => Object.assign(quote, { kind: quote.kind === 'sell' ? 'buy' : 'sell' }),
    (quote) => bump(`${quote.kind}Amount`)(quote),
    (quote) => bump(quote.kind === 'sell' ? 'feeAmount' : 'buyAmount')(quote),
  )
  const property = fc.asyncProperty(cases, tamperings, async (example, tamper) => {
    const promptsBefore = trader.prompts.length
    await expect(trade(example, tamper)).rejects.toMatchObject({ code: 'QuoteMismatch' })
    expect(trader.prompts).toHaveLength(promptsBefore)
  })
  await fc.assert(property, { seed: 4280, numRuns: 300 })
})
