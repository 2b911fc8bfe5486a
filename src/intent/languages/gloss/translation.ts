import { fits } from '../../engine/pattern.ts'
import { LANGUAGES, type LanguageCode } from '../../language-codes.ts'
import type { Span } from '../../reading.ts'
import { lex } from '../en/lex/lex.ts'
import type { Glossary } from '../glossary.ts'
import { type Gloss, isEnglish, lookUp, STRANGE_WORD } from './look-up.ts'
import { cutPieces } from './pieces.ts'
import { reorder } from './reorder.ts'

export type Glossaries = Partial<Record<LanguageCode, Glossary>>

/** A sentence in the grammar's plain words. */
export interface Translation {
  language: LanguageCode
  text: string
  /** Each gloss's place in `text`, and that of its words in the sentence. */
  places: { plain: Span; source: Span }[]
  /** In the sentence: the words that have no gloss. */
  unknown: Span[]
}

/** By each language that knows the most of the words, if that is more than English does. `preferred` comes first. */
export function listTranslations(text: string, glossaries: Glossaries, preferred?: LanguageCode): Translation[] {
  const pieces = cutPieces(text)
  const strange = pieces.filter((piece) => piece.kind === 'word' && !isEnglish(piece))
  if (strange.length === 0) return []
  // `piece` is English only as a part of `piece of cake`.
  const phrases = lex(text, false).filter((term) => term.text.includes(' ') && !fits(term, 'unknown'))
  const notEnglish = strange.filter(
    ({ start }) => !phrases.some((term) => term.start <= start && start < term.end),
  ).length
  const candidates = LANGUAGES.toSorted((a, b) => Number(b === preferred) - Number(a === preferred))
    .flatMap((language) => {
      const glossary = glossaries[language]
      return glossary ? { language, glossary, ...lookUp(text, pieces, glossary) } : []
    })
    .filter(({ ownWords, unknown }) => ownWords > 0 && unknown.length < notEnglish)
  const fewest = Math.min(...candidates.map(({ unknown }) => unknown.length))
  return candidates
    .filter(({ unknown }) => unknown.length === fewest)
    .map(({ language, glossary, terms: glosses, unknown }) => {
      const terms = reorder(glosses, glossary)
      const unsettled = terms.filter(isUnsettled).map(({ start, end }) => ({ start, end }))
      const reasons = listReasons(terms)
      const unread = [...unknown, ...unsettled].filter(({ start }) => !reasons.some((term) => term.start === start))
      return { language, ...join(terms), unknown: unread.sort((a, b) => a.start - b.start) }
    })
}

const isUnsettled = ({ text, isVerbatim }: Gloss) => !isVerbatim && /^#./.test(text)

/** What follows `because`, up to the next mark. The grammar reports such a clause if it holds anything that bears on the order. */
function listReasons(terms: Gloss[]): Gloss[] {
  let isInReason = false
  return terms.filter((term) => {
    isInReason = term.text === 'because' || (isInReason && !fits(term, 'pause|and|verb'))
    return isInReason
  })
}

function join(terms: Gloss[]): Pick<Translation, 'text' | 'places'> {
  let text = ''
  const places = terms.map((term, at) => {
    const before = terms[at - 1]
    const touches =
      before?.isVerbatim && term.isVerbatim && before.end === term.start && before.text !== ',' && !term.isCashtag
    if (before && !touches && !/^[,.?!]$/.test(term.text)) text += ' '
    const start = text.length
    text += isUnsettled(term) ? STRANGE_WORD : `${term.isCashtag ? '$' : ''}${term.text}`
    return { plain: { start, end: text.length }, source: { start: term.start, end: term.end } }
  })
  return { text, places }
}

/** The words of the sentence that a span of the translation came from. */
export function findSource({ places }: Translation, { start, end }: Span): Span | undefined {
  const sources = places
    .filter(({ plain, source }) => plain.start < end && start < plain.end && source.start < source.end)
    .map(({ source }) => source)
  if (sources.length === 0) return undefined
  return { start: Math.min(...sources.map((span) => span.start)), end: Math.max(...sources.map((span) => span.end)) }
}
