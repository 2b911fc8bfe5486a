import { listPhrases } from './engine/phrase-tree.ts'
import { writesDecimalComma } from './language-codes.ts'
import type { Translation } from './languages/gloss/translation.ts'
import { type LanguageOptions, readAnyLanguage, translate } from './read-any-language.ts'
import { readRequest } from './read-request.ts'
import { readWithChoices, restateAsTotal } from './read-with-choices.ts'
import type { RequestReading, Warning } from './reading.ts'

/** As `readWithChoices`, with each choice in the sentence's own language. One that cannot be put in it is left out. */
export function readAnyWithChoices(text: string, options: LanguageOptions): RequestReading<Warning> {
  const reading = readAnyLanguage(text, options, readWithChoices)
  const translation = reading.warnings.some(({ choices }) => choices) && translate(text, options)
  if (!translation) return reading
  const warnings = reading.warnings.map(({ choices: plain = [], ...warning }) => {
    const choices = plain.flatMap(({ label, text: edited }) => {
      const said = editSource(text, { translation, edited }, options)
      return said ? { label, text: said } : []
    })
    return choices.length > 0 ? { ...warning, choices } : warning
  })
  return { ...reading, warnings }
}

export function restateAnyAsTotal(text: string, options: LanguageOptions): string | undefined {
  const translation = translate(text, options)
  if (!translation) return restateAsTotal(text, options)
  const edited = restateAsTotal(translation.text, {
    ...options,
    decimalComma: writesDecimalComma(translation.language),
  })
  return edited && editSource(text, { translation, edited }, options)
}

/** Makes in the sentence the edit that was made in its translation, if the result reads just the same. */
function editSource(
  text: string,
  { translation, edited }: { translation: Translation; edited: string },
  options: LanguageOptions,
) {
  const { places, text: plain, language } = translation
  const isKeptFirst = ({ end }: { end: number }) =>
    edited.startsWith(plain.slice(0, end)) && !/^[.,]?\w/.test(edited.slice(end))
  const first = places.findLastIndex((place) => isKeptFirst(place.plain)) + 1
  const from = places[first - 1]?.plain.end ?? 0
  const isKeptLast = (rest: string) =>
    edited.endsWith(rest) && edited.length - rest.length >= from && !/\w[.,]?$/.test(edited.slice(0, -rest.length))
  const changed = places.slice(first).filter((place) => !isKeptLast(plain.slice(place.plain.start)))
  const kept = plain.length - (places[first + changed.length]?.plain.start ?? plain.length)
  const words = sayInLanguage(
    edited.slice(from, edited.length - kept).trim(),
    options.glossaries[language]?.words ?? {},
  )

  // New words that replace none go after their neighbour, or last.
  const ends = [places[first - 1]?.source.end ?? 0, text.replace(/[\s.!?。]*$/, '').length]
  const sources = changed.map(({ source }) => source)
  const spans =
    changed.length > 0
      ? [{ start: Math.min(...sources.map(({ start }) => start)), end: Math.max(...sources.map(({ end }) => end)) }]
      : ends.map((end) => ({ start: end, end }))
  const meant = JSON.stringify(readRequest(edited, { ...options, decimalComma: writesDecimalComma(language) }).request)
  return spans
    .map(({ start, end }) => `${text.slice(0, start)}${start === end ? ' ' : ''}${words}${text.slice(end)}`.trim())
    .find((said) => {
      const { request, warnings } = readAnyLanguage(said, options)
      return warnings.length === 0 && JSON.stringify(request) === meant
    })
}

/** The longest glosses first, each by its first phrase. */
function sayInLanguage(plain: string, words: Record<string, string>): string {
  const glosses = Object.keys(words)
    .filter((gloss) => /^[a-z ]+$/.test(gloss))
    .sort((a, b) => b.length - a.length)
  return plain.replace(
    new RegExp(`\\b(${glosses.join('|')})\\b`, 'g'),
    (gloss) => listPhrases(words[gloss] ?? '')[0] ?? gloss,
  )
}
