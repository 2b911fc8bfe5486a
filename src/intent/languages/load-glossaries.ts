import { LANGUAGES, type LanguageCode } from '../language-codes.ts'
import type { Glossaries } from './gloss/translation.ts'
import type { Glossary } from './glossary.ts'

const FILES = import.meta.glob<Glossary>('./*/glossary.ts', { import: 'GLOSSARY' })

/** Each is a download of its own. */
export async function loadGlossaries(languages: readonly LanguageCode[] = LANGUAGES): Promise<Glossaries> {
  const loads = languages.flatMap(
    (language) => FILES[`./${language}/glossary.ts`]?.().then((glossary) => [language, glossary]) ?? [],
  )
  return Object.fromEntries(await Promise.all(loads))
}
