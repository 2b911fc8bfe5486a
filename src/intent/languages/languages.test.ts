import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readAnyWithChoices } from '../choices-in-any-language.ts'
import { readAnyLanguage } from '../read-any-language.ts'
import { readRequest } from '../read-request.ts'
import { getWarningKind } from '../reading.ts'
import { corpus, takeThird } from '../testing/corpus.ts'
import { readLanguageCorpus } from '../testing/language-corpus.ts'
import { READ_OPTIONS } from '../testing/read-sentence.ts'
import { listLikelyLanguages } from './detect.ts'
import { lookUp } from './gloss/look-up.ts'
import { cutPieces } from './gloss/pieces.ts'
import { reorder } from './gloss/reorder.ts'
import { listTranslations } from './gloss/translation.ts'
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
    const orders = takeThird(cases)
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

test('the words choose the language, and the page decides only where there are none', () => {
  const getLanguage = (text, page) => read(text, page).language
  expect(getLanguage('cambia 100 USDC por ETH', 'de')).toBe('es')
  expect(getLanguage('swap 100 USDC for ETH', 'es')).toBe('en')
  expect(['de', 'en'].map((page) => getLanguage('100 USDC -> ETH', page))).toEqual(['de', 'en'])
  expect(read('1.500 USDC -> ETH', 'de').warnings).toMatchObject([{ code: 'ambiguous.twoReadings' }])
})

test('no sentence of the English corpus is read otherwise for the other languages', () => {
  const english = ['sentences.txt', 'blind-sentences.txt'].flatMap((file) => corpus(file)).filter(({ draft }) => draft)
  for (const { text, draft } of english.filter(({ text }) => listTranslations(text, glossaries).length > 0))
    expect(read(text), text).toMatchObject({ request: { orders: [draft] }, warnings: [] })
})

test.each([
  'scambia 100 USDC con ETH',
  '100 USDCをETHに交換して',
  'ETH 1개 팔아줘',
  'verkoop 1 ETH voor USDC',
  'обміняй 100 USDC на ETH',
])('“%s” is told which languages are read', (text) => {
  expect(read(text)).toMatchObject({ request: { kind: 'none' }, warnings: [{ code: 'unread_words.language' }] })
})

test.each([
  ['cambia 1.500 USDC por ETH', ['1.5', '1500']],
  ['compra $50 de ETH cada semana', ['200', '400', '600']],
])('the choices for “%s” are in its language', (text, amounts) => {
  const [{ choices }] = readAnyWithChoices(text, { ...READ_OPTIONS, glossaries }).warnings
  const readings = choices.map((choice) => read(choice.text))
  expect(readings.map(({ request }) => request.orders[0].amount).sort()).toEqual(amounts)
  for (const reading of readings) expect(reading).toMatchObject({ language: 'es', warnings: [] })
})

test('in any mixture of a language’s sentences, spans slice back and do not overlap', () => {
  const words = Object.keys(glossaries)
    .flatMap(readLanguageCorpus)
    .flatMap(([text]) => text.split(' '))
  const texts = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 80 }),
    fc.array(fc.constantFrom(...words), { maxLength: 14 }).map((some) => some.join(' ')),
  )
  const holds = fc.property(texts, (text) => {
    const { entities, warnings } = read(text)
    entities.forEach(({ start, end, raw }, at) => {
      expect([text.slice(start, end), start >= (entities[at - 1]?.end ?? 0)]).toEqual([raw, true])
    })
    for (const { span } of warnings) expect(span.start < span.end && span.end <= text.length).toBe(true)
  })
  fc.assert(holds, { seed: 15, numRuns: 1000 })
})
