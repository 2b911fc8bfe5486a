import { LANGUAGES, type LanguageCode } from '../../intent/language-codes.ts'
import { setWording } from '../../messages/language.ts'
import { shellText } from '../../messages/shell.ts'

/** Apart from the other settings, whose schema is too heavy for the first script. */
const KEY = 'plainswap.language.v1'
const DOWNLOAD_MS = 10_000

const FILES = import.meta.glob<string>('../../messages/translations/*.json', {
  eager: true,
  query: '?url',
  import: 'default',
})

/** The one that was chosen here, or else the first of the browser's that we have. */
export function chooseLanguage(): LanguageCode {
  const wanted = [readSaved(), ...navigator.languages, navigator.language]
  return wanted.flatMap((tag) => LANGUAGES.filter((code) => code === tag?.toLowerCase().split(/[^a-z]/)[0]))[0] ?? 'en'
}

function readSaved(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined
  } catch {
    return undefined
  }
}

/** Throws where storage is full or forbidden. */
export function saveLanguage(language: LanguageCode): void {
  localStorage.setItem(KEY, language)
}

/** If this fails, the page is still all in English. */
export async function loadLanguage(language: LanguageCode): Promise<void> {
  const url = FILES[`../../messages/translations/${language}.json`]
  if (!url) return
  const response = await fetch(url, { signal: AbortSignal.timeout(DOWNLOAD_MS) })
  if (!response.ok) return
  setWording({ language, translations: await response.json() })
  document.documentElement.lang = language
  document.title = `${shellText('name')} · ${shellText('heading')}`
  document.querySelector('meta[name=description]')?.setAttribute('content', shellText('description'))
}
