import { expect, test } from 'vitest'
import { PARAPHRASES } from '../simplify.ts'
import { FULL_LEXICON } from '../words/full-lexicon.ts'
import { lex } from '../words/lex.ts'
import { Role } from '../words/role.ts'
import { paraphraser } from './paraphrase.ts'

function reword(text, rule) {
  const terms = lex(FULL_LEXICON, text, false)
  paraphraser(FULL_LEXICON, [rule])(terms, text, [])
  return terms.map((term) => term.text).join(' ')
}

test('a phrase has its meaning only in its context, past filler and networks', () => {
  const rule = ['vs', '.sell ~ token * token', 'for']
  expect(reword('sell 5 UNI on Base vs some DAI', rule)).toBe('sell 5 uni on base for some dai')
  expect(reword('buy 5 UNI vs DAI', rule)).toBe('buy 5 uni vs dai')
  expect(reword('sell, UNI vs DAI', rule)).toBe('sell , uni vs dai')
})

test('a step can be optional or ruled out', () => {
  const rule = ['zorp', '!number * number? token ^', 'buy']
  expect(['zorp UNI', 'zorp 5 UNI', '2 zorp UNI'].map((text) => reword(text, rule))).toEqual([
    'buy uni',
    'buy 5 uni',
    '2 zorp uni',
  ])
})

test('a meaning can go before its token', () => {
  expect(reword('ok, all my UNI on Base be sold', ['be sold', 'token *', '<sell'])).toBe('ok , sell all my uni on base')
})

test('every meaning is made of words that the grammar knows', () => {
  const meanings = PARAPHRASES.flatMap(([, , meaning]) => lex(FULL_LEXICON, meaning.replace('<', ''), false))
  expect(meanings.filter(({ roles }) => roles.has(Role.unknown))).toEqual([])
})
