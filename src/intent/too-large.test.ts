import { expect, test } from 'vitest'
import { openLink } from './testing/open-link.ts'
import { formatReading, readSentence } from './testing/read-sentence.ts'

const HUGE = ['9'.repeat(80), '9'.repeat(210), `1${',000'.repeat(55)}`, '1e80', '1e999', `${'9'.repeat(75)}bn`]
const LARGE = '99999999999999'
const tooLarge = expect.stringContaining('too large')
const crossed = (places, numbers) => places.flatMap((place) => numbers.map((number) => place.replace('#', number)))

const AMOUNT_KEYS = ['sellAmount=#', 'buyAmount=#', 'sellUsd=#', 'buyUsd=#', 'limitPrice=#']
const BOUNDED_KEYS =
  'sellPercent slippageBps expirySeconds parts intervalSeconds durationSeconds startsAt protectionBps'
    .split(' ')
    .map((key) => `${key}=#`)

test.each([...crossed(AMOUNT_KEYS, HUGE), ...crossed(BOUNDED_KEYS, [...HUGE, LARGE])])('a link with %s', (query) => {
  const link = openLink(`/#/limit?${query}`)
  expect(link).toEqual({ draft: { type: 'limit' }, options: {}, problems: [tooLarge] })
})

test('a link whose two amounts make too large a price', () => {
  const { draft, problems } = openLink('/#/limit?sellAmount=1e-18&buyAmount=1e70')
  expect([draft.limitPrice, problems]).toEqual([undefined, [tooLarge]])
})

const AMOUNTS = ['swap # USDC for ETH', 'buy $# of ETH', 'sell 1 ETH at # USDC', 'sell 1 ETH for USDC when ETH hits $#']
const BOUNDED = [
  'sell #% of my ETH for USDC',
  'swap 1 ETH for USDC with #% slippage',
  'swap 1 ETH for USDC, expires in # minutes',
  'swap 1 ETH for USDC in # parts over 2 hours',
  'swap 1 ETH for USDC over # days',
]

test.each([
  ...crossed(AMOUNTS, HUGE),
  ...crossed(BOUNDED, [...HUGE, LARGE]),
  `buy $${'9'.repeat(78)} of ETH daily for 7 days`,
])('%s', (text) => {
  const { draft, warnings } = formatReading(readSentence(text))
  expect(warnings).toContainEqual(expect.objectContaining({ code: 'bad_amount', message: tooLarge }))
  expect(`${draft.amount} ${draft.limitPrice}`).not.toMatch(/\d{79}/)
})
