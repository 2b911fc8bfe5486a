import { describe, expect, test } from 'vitest'
import { readAnyLanguage } from '../read-any-language.ts'
import { readRequest } from '../read-request.ts'
import { getWarningKind } from '../reading.ts'
import { readLanguageCorpus } from '../testing/language-corpus.ts'
import { READ_OPTIONS } from '../testing/read-sentence.ts'
import { listLikelyLanguages } from './detect.ts'
import { lookUp } from './gloss/look-up.ts'
import { cutPieces } from './gloss/pieces.ts'
import { reorder } from './gloss/reorder.ts'
import { loadGlossaries } from './load-glossaries.ts'

const glossaries = await loadGlossaries()
const read = (text, language) => readAnyLanguage(text, { ...READ_OPTIONS, glossaries, language })

describe.each(Object.keys(glossaries))('%s', (language) => {
  const cases = readLanguageCorpus(language)

  test.each(cases)('%s', (text, label) => {
    const { request, warnings, entities } = read(text)
    for (const { start, end, raw } of entities) expect(text.slice(start, end)).toBe(raw)
    const kinds = warnings.map(({ code }) => getWarningKind(code))
    if (label[0] === '!') return expect(kinds).toContain(label.slice(1))
    if (label === 'none') return expect(request.kind).toBe('none')
    const meant = readRequest(label, READ_OPTIONS)
    expect([meant.request.kind, meant.warnings.length], 'the label').toEqual([
      expect.not.stringMatching('none'),
      kinds.length,
    ])
    expect([request, kinds]).toEqual([
      meant.request,
      meant.request.kind === 'unsupported' ? ['unsupported_action'] : [],
    ])
  })

  test('its sentences are known for its own, and ask for its glossary', () => {
    const requests = cases.filter(([, label]) => label !== 'none').map(([text]) => text)
    expect(requests.filter((text) => read(text, language).language !== language)).toEqual([])
    expect(requests.filter((text) => !listLikelyLanguages(text).includes(language))).toEqual([])
  })

  test('an unknown word is never passed over', () => {
    const strange = { ru: 'зорп', zh: '鼹' }[language] ?? 'zorp'
    const orders = cases
      .filter(([text]) => read(text).request.kind === 'trade')
      .map(([text]) => `${strange} ${strange}, ${text}`)
    expect(
      orders
        .map((text) => [text, read(text, language)])
        .filter(([, { request, warnings }]) => request.kind === 'trade' && warnings.length === 0),
    ).toEqual([])
  })

  test('every rule has an example', () => {
    const glossary = glossaries[language]
    const used = new Set()
    for (const [text] of cases)
      reorder(lookUp(text, cutPieces(text), glossary).terms, glossary, (pattern) => used.add(pattern))
    expect(glossary.rules.map(([pattern]) => pattern).filter((pattern) => !used.has(pattern))).toEqual([])
  })
})
