import { describe, expect, test } from 'vitest'
import { formatRequestReading } from '../messages/format-reading.ts'
import { readerText } from '../messages/reader.ts'
import { OFFERS } from './languages/en/choices/offers.ts'
import { readRequest } from './read-request.ts'
import { readWithChoices, restateAsTotal } from './read-with-choices.ts'
import { COMMAND_CASES } from './testing/command-corpus.ts'
import { corpus } from './testing/corpus.ts'
import { ORDER_CASES } from './testing/order-corpus.ts'
import { READ_OPTIONS } from './testing/read-sentence.ts'

const listChoices = (text, options = {}) =>
  formatRequestReading(readWithChoices(text, { ...READ_OPTIONS, ...options })).warnings.flatMap(
    ({ choices = [] }) => choices,
  )

const EXAMPLES = {
  'swap 100 USDC for ETH and LINK': {
    'Split evenly': 'swap 100 USDC for ETH and LINK, split evenly',
    '100 for each': 'swap 100 USDC each for ETH and LINK',
  },
  'sell ETH for $4000': {
    'Sell $4000 worth of ETH': 'sell $4000 of ETH',
    'At $4000 for each ETH': 'sell ETH at $4000 per ETH',
  },
  'buy $50 of ETH weekly': {
    'For 4 weeks': 'buy $50 of ETH weekly for 4 weeks',
    'For 8 weeks': 'buy $50 of ETH weekly for 8 weeks',
    'For 12 weeks': 'buy $50 of ETH weekly for 12 weeks',
  },
  'swap 100 USDX for ETH on Base': {
    'Use USDC': 'swap 100 USDC for ETH on Base',
    'Use USDT': 'swap 100 USDT for ETH on Base',
    'Use USDS': 'swap 100 USDS for ETH on Base',
    'Use USDE': 'swap 100 USDE for ETH on Base',
    'Use USD1': 'swap 100 USD1 for ETH on Base',
  },
  'swap 1 ЕTH for USDC': {
    'Use ETH': 'swap 1 ETH for USDC',
    'Use WETH': 'swap 1 WETH for USDC',
    'Use RETH': 'swap 1 RETH for USDC',
    'Use EETH': 'swap 1 EETH for USDC',
    'Use METH': 'swap 1 METH for USDC',
  },
  'sell 1 ETH for dollars': {
    'Use USDC': 'sell 1 ETH for USDC',
    'Use USDT': 'sell 1 ETH for USDT',
  },
  'swap 1 ETH for USDC via 1inch, 1% slippage': {
    'Trade through CoW Protocol': 'swap 1 ETH for USDC, 1% slippage',
  },
  'swap 1 eth 2 usdc': {
    'Say “to”': 'swap 1 eth to usdc',
  },
  'wrap 1 USDC to DAI': {
    'Say “swap”': 'swap 1 USDC to DAI',
  },
  'buy 500 worth of ETH': {
    'Use $500': 'buy $500 worth of ETH',
  },
  'sell half ETH': {
    'Use 0.5 ETH': 'sell 0.5 ETH',
    '50% of my balance': 'sell half of my ETH',
  },
  'swap 1 ETH for USDC with slippage 50': {
    'Use 50 bps': 'swap 1 ETH for USDC with slippage 50 bps',
  },
  'swap USDC to ETH, 0.5%': {
    '0.5% slippage': 'swap USDC to ETH, 0.5% slippage',
    'Sell 0.5% of my USDC for ETH': 'swap 0.5% of my USDC for ETH',
  },
  'put 1 ETH in Lido': {
    'The token LDO': 'put 1 ETH in LDO',
  },
  'buy 1 ETH using 1inch': {
    'Trade through CoW Protocol': 'buy 1 ETH',
  },
  'close my BTC position': {
    'The token BTC': 'close my BTC balance',
  },
  'swap 1 ETH for USDC, 1% slippage, 2% slippage': {
    'Use 1%': 'swap 1 ETH for USDC, 1% slippage, 1% slippage',
    'Use 2%': 'swap 1 ETH for USDC, 2% slippage, 2% slippage',
  },
  'limit order 1 ETH at 3000 on Base, expires in 2 days': {
    'Sell 1 ETH': 'sell 1 ETH at $3000 per ETH on Base, expires in 2 days',
    'Buy 1 ETH': 'buy 1 ETH at $3000 per ETH on Base, expires in 2 days',
  },
  'I have 5 ETH, sell some for USDC': {
    'Sell 0.5 ETH for USDC': 'swap 0.5 ETH for USDC',
    'Sell 1.25 ETH for USDC': 'swap 1.25 ETH for USDC',
    'Sell 2.5 ETH for USDC': 'swap 2.5 ETH for USDC',
    'Sell 5 ETH for USDC': 'swap 5 ETH for USDC',
  },
  'I just got 2 ETH, sell half of that': {
    'Sell 1 ETH': 'sell 1 ETH',
    'Sell 50% of my ETH': 'sell 50% of my ETH',
  },
  'put 1 ETH into LINK at $15': {
    'At $15 for each LINK': 'sell 1 ETH for LINK at $15 per LINK',
  },
  'ETH is at 4000, sell 1 ETH for USDC': {
    'At 4000 USDC for each ETH': 'sell 1 ETH for USDC at 4000 USDC per ETH',
    'Sell 1 ETH for USDC at the market': 'swap 1 ETH for USDC',
  },
  'sell 2 ETH at 8000 USDC total': {
    'At 8000 USDC for each ETH': 'sell 2 ETH for USDC at 8000 USDC per ETH',
    'A limit of 8000 USDC for all of it': 'sell 2 ETH for USDC at 4000 USDC per ETH',
  },
  'buy 0.1 ETH with my 5000 USDC': {
    'A limit of 5000 USDC for all of it': 'buy 0.1 ETH with USDC at 50000 USDC per ETH',
    'Buy 0.1 ETH with USDC at the market': 'buy 0.1 ETH with USDC',
    'Sell 5000 USDC for ETH at the market': 'swap 5000 USDC for ETH',
  },
  'buy $10 of ETH daily over 7 days': {
    '$10 in total': 'buy $10 of ETH in total daily over 7 days',
    '$10 each time': 'buy $10 of ETH each time daily over 7 days',
  },
  'buy $10 of ETH weekly for 3 months': {
    'For 12 weeks': 'buy $10 of ETH weekly for 12 weeks',
    'For 13 weeks': 'buy $10 of ETH weekly for 13 weeks',
  },
  'swap 1 ETH for USDC x2': {
    'Every hour': 'swap 1 ETH for USDC x2 every hour',
    'Every day': 'swap 1 ETH for USDC x2 every day',
    'Every week': 'swap 1 ETH for USDC x2 every week',
  },
  'DCA 1000 USDC into ETH over 6M': {
    '6 minutes': 'DCA 1000 USDC into ETH over 6 minutes',
    '6 months': 'DCA 1000 USDC into ETH over 6 months',
  },
  'sell 1000 USDC for ETH in 100 chunks over a day': {
    '100 parts': 'sell 1000 USDC for ETH in 100 parts over a day',
    '100 each time': 'sell 1000 USDC for ETH in parts of 100 over a day',
  },
  'cancel my orders on ETH': {
    'The token ETH': 'cancel my orders for ETH',
    'The Ethereum network': 'cancel my orders on Ethereum',
  },
  'cancel the ETH order I just placed': {
    'My last order': 'cancel my last ETH order',
    'All of them': 'cancel all my ETH orders',
  },
  'price of BTC and ETH': {
    'Use BTC': 'price of BTC',
    'Use ETH': 'price of ETH',
  },
  'buy 100 LINK with ETH when LINK hits 2': {
    'At $2 for each LINK': 'buy 100 LINK with ETH at $2 per LINK',
    'At 2 ETH for each LINK': 'buy 100 LINK with ETH at 2 ETH per LINK',
  },
  'buy $10 of ETH 3 times daily for 5 days': {
    '3 times a day': 'buy $10 of ETH every 8 hours for 5 days',
  },
  'sell 10 ETH in parts of 3 ETH over 12 hours': {
    '3 parts': 'TWAP sell 10 ETH in 3 parts over 12 hours',
    '4 parts': 'TWAP sell 10 ETH in 4 parts over 12 hours',
  },
  'swap.5 ETH for USDC': {
    'Use 5': 'swap 5 ETH for USDC',
    'Use 0.5': 'swap 0.5 ETH for USDC',
  },
}

test.each(Object.entries(EXAMPLES))('%s', (text, choices) => {
  expect(Object.fromEntries(listChoices(text).map(({ label, text }) => [label, text]))).toEqual(choices)
})

test('a number that a decimal comma puts in doubt is offered both ways', () => {
  const choices = listChoices('swap 1,500 USDC for ETH', { decimalComma: true })
  expect(choices.map(({ text }) => text)).toEqual(['swap 1500 USDC for ETH', 'swap 1.5 USDC for ETH'])
})

test.each([
  ['would be a stop-loss', 'Sell my USDT for WBTC if it drops under $0.99'],
  ['would leave another warning', 'sell ETH for $4000 when gas is low'],
  ['would lose a token', 'swap 1 ETH for USDC to my Safe'],
])('no choice is offered that %s', (_name, text) => {
  expect(readRequest(text, READ_OPTIONS).warnings).not.toEqual([])
  expect(listChoices(text)).toEqual([])
})

describe('over the corpus', () => {
  const labelled = ['sentences.txt', 'blind-sentences.txt'].flatMap(corpus).filter(({ code }) => code)
  const texts = [
    ...[...labelled, ...corpus('hard-sentences.txt'), ...COMMAND_CASES, ...ORDER_CASES].map(({ text }) => text),
    ...Object.keys(EXAMPLES),
  ]
  const offered = texts.flatMap((text) => {
    const { request, warnings } = readWithChoices(text, READ_OPTIONS)
    return warnings.filter(({ choices }) => choices).map(({ code, choices }) => ({ text, request, code, choices }))
  })

  test('each choice reads with no warning, differs from the others, and keeps the settings', () => {
    const getSettings = ({ kind, quoteOnly, orders: [order] = [] }, code) => ({
      kind,
      quoteOnly,
      expirySeconds: order?.expirySeconds,
      ...(code !== 'ambiguous.disagrees' && { chain: order?.chain }),
      ...(code !== 'ambiguous.person' && { recipient: order?.recipient }),
      ...(!/slippage|disagrees/i.test(code) && { slippageBps: order?.slippageBps }),
    })
    for (const { text, request, code, choices } of offered) {
      const readings = choices.map((choice) => readRequest(choice.text, READ_OPTIONS))
      expect(
        readings.flatMap(({ warnings }) => warnings),
        text,
      ).toEqual([])
      expect(new Set(readings.map((reading) => JSON.stringify(reading.request))).size, text).toBe(choices.length)
      expect(new Set(choices.map(({ label }) => readerText.format(label))).size, text).toBe(choices.length)
      for (const reading of readings)
        expect(getSettings(reading.request, code), text).toEqual(getSettings(request, code))
    }
  })

  test('each kind of offer has an example', () => {
    expect(Object.keys(OFFERS).filter((code) => !offered.some((one) => one.code === code))).toEqual([])
  })

  test('every doubt has offers, unless what was meant is not in the sentence', () => {
    const open = Object.keys(readerText.messages).filter((code) => code.startsWith('ambiguous.') && !OFFERS[code])
    expect(open.sort()).toEqual(
      'ladder networkRefused repeated rest shares strayNumber unstatedAmount whichOrders'
        .split(' ')
        .map((code) => `ambiguous.${code}`),
    )
  })
})

test.each([
  ['DCA $700 into ETH daily for 7 days', 'DCA $700 in total into ETH daily for 7 days'],
  ['sell 2 ETH every hour for 4 hours on Base', 'sell 2 ETH in total every hour for 4 hours on Base'],
  ['sell 8 ETH in 4 parts over 4 hours', undefined],
  ['swap 100 USDC for ETH', undefined],
  ['DCA $700 into ETH daily', undefined],
])('as a total, %s', (text, total) => {
  expect(restateAsTotal(text, READ_OPTIONS)).toBe(total)
})
