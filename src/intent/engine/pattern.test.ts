import { expect, test } from 'vitest'
import { parsePattern } from './pattern.ts'
import { Rewriter } from './rewriter.ts'
import { Sentence } from './sentence.ts'
import { recast } from './term.ts'

// A language of its own, to show that the engine needs no English.
const WORDS = {
  vende: ['verb', 'sell'],
  compra: ['verb', 'buy'],
  uni: ['token'],
  dai: ['token'],
  por: ['for'],
  ya: ['filler'],
  5: ['number'],
  ',': ['pause'],
}
const lex = (text) =>
  [...text.matchAll(/\S+/g)].map(({ 0: word, index: start }) =>
    recast({ text: word, start, end: start + word.length }, ...(WORDS[word] ?? ['unknown'])),
  )
const spell = (terms) => terms.map(({ text }) => text).join(' ')

test.each([
  ['number? token', 'vende 5 uni por dai', 'vende por'],
  ["for|'contra token", 'uni contra dai por uni', 'uni'],
  ['.sell token', 'compra uni vende dai', 'compra uni'],
  ['$ { token }', 'uni por dai', 'por dai'],
  ['{ token } ^', 'uni por dai , 5 uni', 'uni por , 5'],
  ['{ number } !token', '5 uni por 5', '5 uni por'],
  ['verb ~ for', 'vende , por vende 5 uni por dai', 'vende , por dai'],
  ['verb _ for', 'vende , uni por dai', 'dai'],
])('the rule %s leaves of “%s” only “%s”', (pattern, text, left) => {
  const sentence = new Sentence(text, lex(text))
  sentence.take(pattern)
  expect(spell(sentence.terms)).toBe(left)
})

test('a rule captures terms in its phrase and around it, and can decline a match', () => {
  const text = 'vende 5 uni , compra dai'
  const sentence = new Sentence(text, lex(text))
  const seen = []
  sentence.take('verb:verb { number?:size token:token }', ({ verb, size, token }) => {
    seen.push([verb.text, size?.text, token.text])
    return !!size
  })
  expect(seen).toEqual([
    ['vende', '5', 'uni'],
    ['compra', undefined, 'dai'],
  ])
  expect(spell(sentence.terms)).toBe('vende , compra dai')
})

test('a rewrite uses the same notation, looks past what its language skips, and prefers the longer phrase', () => {
  const context = parsePattern('.sell ~ token * token')
  const rules = [
    { phrases: 'contra, a [/cambio]', context, meaning: lex('por') },
    { phrases: 'a', context: parsePattern("* 'cambio"), meaning: [] },
  ]
  const rewriter = new Rewriter(rules, (_, terms, at) => terms[at].roles.has('filler'))
  const rewrite = (text) => spell(rewriter.rewrite(lex(text)).terms)
  expect(rewrite('vende 5 uni ya contra dai')).toBe('vende 5 uni ya por dai')
  expect(rewrite('vende uni a cambio dai')).toBe('vende uni por dai')
  expect(rewrite('compra uni contra dai')).toBe('compra uni contra dai')
})
