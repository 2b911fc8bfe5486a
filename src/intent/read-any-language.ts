import { writesDecimalComma } from './language-codes.ts'
import { isInOtherLanguage } from './languages/detect.ts'
import { findSource, type Glossaries, listTranslations, type Translation } from './languages/gloss/translation.ts'
import { intentLink } from './link.ts'
import { quoted } from './quoted.ts'
import { readRequest } from './read-request.ts'
import { MAX_TEXT_LENGTH, type ReadOptions, type RequestReading, type Span, type Warning } from './reading.ts'

type Reading = RequestReading<Warning>

export interface LanguageOptions extends ReadOptions {
  /** Those that have been loaded. */
  glossaries: Glossaries
}

/** As `readRequest`, in the language that the sentence's own words choose. `read` reads the grammar's plain words. */
export function readAnyLanguage(text: string, options: LanguageOptions, read = readRequest): Reading {
  const { language: preferred = 'en' } = options
  const head = text.slice(0, MAX_TEXT_LENGTH)
  const isOther = isInOtherLanguage(head)
  const translation = translate(head, options)
  if (translation && !(isOther && translation.unknown.length > 0)) {
    const reading = read(translation.text, { ...options, decimalComma: writesDecimalComma(translation.language) })
    return toSource(reading, translation, text)
  }

  const reading = read(text, { ...options, decimalComma: options.decimalComma || writesDecimalComma(preferred) })
  if (isOther && !isWhole(reading)) {
    const warnings: Warning[] = [{ code: 'unread_words.language', span: { start: 0, end: head.length } }]
    return { language: preferred, request: { kind: 'none' }, entities: [], warnings, link: intentLink(head) }
  }
  return hasWords(head, reading) ? reading : { ...reading, language: preferred }
}

/**
 * Spanish and Portuguese may both know every word. A refusal in either then stands, and so does a doubt where they differ on
 * what is sold. Otherwise it is the one that leaves fewer doubts.
 */
export function translate(text: string, options: LanguageOptions): Translation | undefined {
  const translations = listTranslations(text, options.glossaries, options.language)
  if (translations.length < 2) return translations[0]
  const readings = translations.map(({ text: plain, language }) =>
    readRequest(plain, { ...options, decimalComma: writesDecimalComma(language) }),
  )
  const refusal = readings.findIndex(({ request }) => request.kind === 'none')
  if (refusal >= 0) return translations[refusal]
  const orders = readings.flatMap(({ request }) => (request.kind === 'trade' ? request.orders.slice(0, 1) : []))
  const areOpposed = orders.some(({ sellToken }) => sellToken && orders.some(({ buyToken }) => buyToken === sellToken))
  const doubts = readings.map(({ warnings }, at) => warnings.length + (translations[at]?.unknown.length ?? 0))
  return translations[doubts.indexOf(areOpposed ? Math.max(...doubts) : Math.min(...doubts))]
}

const isWhole = ({ request, warnings }: Reading) => request.kind !== 'none' && warnings.length === 0

/** Not so `100 USDC -> ETH`. */
function hasWords(text: string, { entities }: Reading): boolean {
  return [...text.matchAll(/\p{L}+/gu)].some(
    ({ index }) => !entities.some(({ start, end }) => start <= index && index < end),
  )
}

/** The reading of a translation, with its places in the sentence as it was typed. No unknown word is passed over. */
function toSource(reading: Reading, translation: Translation, text: string): Reading {
  const whole = { start: 0, end: Math.min(text.length, MAX_TEXT_LENGTH) }
  const warn = ({ code, params, choices }: Omit<Warning, 'span'>, span: Span): Warning => ({
    code,
    params: { ...params, words: quoted(text.slice(span.start, span.end)) },
    span,
    ...(choices && { choices }),
  })
  const warnings = reading.warnings.map((warning) => warn(warning, findSource(translation, warning.span) ?? whole))
  if (reading.request.kind !== 'none' && reading.request.kind !== 'unsupported') {
    const passedOver = translation.unknown.filter(
      ({ start, end }) => !warnings.some(({ span }) => span.start <= start && end <= span.end),
    )
    warnings.push(...joinRuns(passedOver, text).map((span) => warn({ code: 'unread_words.unread' }, span)))
    if (text.trimEnd().length > whole.end)
      warnings.push(
        warn(
          { code: 'unread_words.tooLong', params: { most: MAX_TEXT_LENGTH } },
          { start: whole.end, end: text.length },
        ),
      )
  }

  const entities = reading.entities
    .flatMap((entity) => {
      const span = findSource(translation, entity)
      return span ? { ...entity, ...span, raw: text.slice(span.start, span.end) } : []
    })
    .sort((a, b) => a.start - b.start)
    .filter((entity, at, all) => !all.slice(0, at).some(({ end }) => end > entity.start))
  const isSure = warnings.length === 0 && reading.link !== intentLink(translation.text)
  return {
    language: translation.language,
    request: reading.request,
    entities,
    warnings: warnings.sort((a, b) => a.span.start - b.span.start),
    link: isSure ? reading.link : intentLink(text.length > whole.end ? `${text.slice(0, whole.end)}…` : text),
  }
}

function joinRuns(spans: Span[], text: string): Span[] {
  const runs: Span[] = []
  for (const span of spans) {
    const last = runs.at(-1)
    if (last && !text.slice(last.end, span.start).trim()) last.end = span.end
    else runs.push({ ...span })
  }
  return runs
}
