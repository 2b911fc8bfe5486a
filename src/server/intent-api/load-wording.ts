import type { LanguageCode } from '../../intent/language-codes.ts'
import { IN_ENGLISH, type Wording } from '../../messages/language.ts'

export async function loadWording(language: LanguageCode): Promise<Wording> {
  const files = import.meta.glob<Wording['translations']>('../../messages/translations/*.json', { import: 'default' })
  const load = files[`../../messages/translations/${language}.json`]
  return load ? { language, translations: await load() } : IN_ENGLISH
}
