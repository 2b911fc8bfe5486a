import { IntlMessageFormat } from 'intl-messageformat'
import { expect, test } from 'vitest'
import { defineMessages } from './define-messages.ts'

const text = defineMessages({
  sell: 'Sell {amount}',
  parts: '{count, plural, one {# part} other {# parts}}',
  lasts: 'It lasts {duration}.',
  both: '{sentences}',
  see: 'See <link>{name}</link>.',
})

test('an amount keeps every digit, and words from outside are never read as a message', () => {
  expect(text('sell', { amount: '1,000.123456789012345678 ETH' })).toBe('Sell 1,000.123456789012345678 ETH')
  expect(text('sell', { amount: "<b>{count}</b> it's" })).toBe("Sell <b>{count}</b> it's")
})

test.each([
  [0, '0 seconds'],
  [60, '1 minute'],
  [5400, '1 hour 30 minutes'],
  [1200 * 86_400 + 1, '1200 days 1 second'],
])('%i seconds are %s', (seconds, words) => {
  expect(text('lasts', { duration: { seconds } })).toBe(`It lasts ${words}.`)
})

test('plurals, messages inside messages, and markup', () => {
  expect([1, 2].map((count) => text('parts', { count }))).toEqual(['1 part', '2 parts'])
  const lasts = { code: 'lasts', params: { duration: { seconds: 1 } } }
  expect(text('both', { sentences: [lasts, undefined, 'Go on.'] })).toBe('It lasts 1 second. Go on.')
  expect(text.rich('see', { name: 'x', link: (content) => ({ content }) })).toEqual(['See ', { content: ['x'] }, '.'])
})

test('every message in the catalogue parses, and none rounds a number', () => {
  const exported = Object.values(import.meta.glob(['./*.ts', '!./*.test.ts'], { eager: true })).flatMap(Object.values)
  const all = [text, ...exported].flatMap(({ messages = {} }) => Object.values(messages))
  const topics = Object.values(import.meta.glob('./trading/*.ts', { eager: true })).flatMap(Object.values)
  for (const message of [...all, ...topics.flatMap(Object.values)]) {
    expect(() => new IntlMessageFormat(message, 'en'), message).not.toThrow()
    expect(message).not.toMatch(/,\s*number\b/)
  }
})
