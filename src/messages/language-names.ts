import type { LanguageCode } from '../intent/language-codes.ts'

/** Each language in its own words, for someone who cannot read the page as it is. */
export const LANGUAGE_NAMES: Record<LanguageCode, { name: string; offer: string }> = {
  en: { name: 'English', offer: 'Show this page in English' },
  es: { name: 'Español', offer: 'Ver esta página en español' },
  pt: { name: 'Português', offer: 'Ver esta página em português' },
  fr: { name: 'Français', offer: 'Afficher cette page en français' },
  de: { name: 'Deutsch', offer: 'Diese Seite auf Deutsch anzeigen' },
  ru: { name: 'Русский', offer: 'Показать страницу на русском' },
  zh: { name: '简体中文', offer: '用中文显示此页面' },
}
