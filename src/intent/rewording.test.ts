import { expect, test, vi } from 'vitest'
import { STABLECOINS } from './symbols.ts'
import { corpus, takeThird } from './testing/corpus.ts'
import { readSentence } from './testing/read-sentence.ts'

// Each test alters every order of the corpus in a way whose effect is known. The reader may then warn, but if it does
// not, only that one field may have changed.

vi.setConfig({ testTimeout: 60_000 })

const orders = [...corpus('sentences.txt'), ...corpus('blind-sentences.txt')]
  .filter(({ draft }) => draft)
  .map(({ text, draft }) => ({
    text,
    draft,
    tokens: readSentence(text).entities.filter(({ type }) => type.endsWith('Token')),
  }))

function expectSound(variants) {
  const readings = variants.map(({ text, draft }) => ({ text, meant: draft, ...readSentence(text) }))
  const silent = readings.filter(({ warnings }) => warnings?.length === 0)
  const differs = ({ draft, meant }) => Object.keys({ ...draft, ...meant }).some((key) => draft[key] !== meant[key])
  expect(silent.filter(differs).map(({ text }) => text)).toEqual([])
  expect(silent.length / readings.length).toBeGreaterThan(0.97)
}

/** With the phrase at the start, and after each token that ends a phrase of its own. */
function withPhrase(text, tokens, phrase) {
  const ends = tokens
    .map(({ end }) => end)
    .filter((end) => /^( (for|to|into|with|using)\b|[.,]|$)/.test(text.slice(end)))
  return [`${phrase}, ${text}`, ...ends.map((end) => `${text.slice(0, end)} ${phrase}${text.slice(end)}`)]
}

test.each([
  ['on Base', { chain: 'base' }],
  ['on Ethereum', { chain: 'ethereum' }],
  ['on the Optimism network', { chain: 'optimism' }],
  ['with 0.5% slippage', { slippageBps: 50 }],
])('“%s” changes nothing else, wherever it stands', (phrase, added) => {
  const open = orders.filter(({ text, draft }) => !(Object.keys(added)[0] in draft) && text.length < 250)
  expectSound(
    takeThird(open, phrase.length).flatMap(({ text, draft, tokens }) =>
      withPhrase(text, tokens, phrase).map((variant) => ({ text: variant, draft: { ...draft, ...added } })),
    ),
  )
})

test.each(['LINK', 'CAKE', 'ARB', 'BNB', 'AAVE'])(
  '%s, which is also a word or a place, reads as any token',
  (symbol) => {
    const variants = takeThird(orders, symbol.charCodeAt(0))
      .filter(({ text, draft }) => !/wrap|0x/i.test(text) && !Object.values(draft).includes(symbol))
      .flatMap(({ text, draft, tokens }) =>
        tokens
          .filter(({ value, raw }) => raw.toUpperCase() === value && text.toUpperCase().split(value).length === 2)
          .filter(({ value, start }) => !STABLECOINS.has(value) && !/\d/.test(text[start - 1] ?? ''))
          .map(({ type, start, end }) => ({
            text: text.slice(0, start) + symbol + text.slice(end),
            draft: { ...draft, [type]: symbol },
          })),
      )
    expectSound(variants)
  },
)
