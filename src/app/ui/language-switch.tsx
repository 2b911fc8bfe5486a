import './language-switch.css'
import { useIsMutating } from '@tanstack/react-query'
import { LANGUAGES, type LanguageCode } from '../../intent/language-codes.ts'
import { commonText } from '../../messages/common.ts'
import { getLanguage } from '../../messages/language.ts'
import { LANGUAGE_NAMES } from '../../messages/language-names.ts'
import { shellText } from '../../messages/shell.ts'
import { openPrompts } from '../state/open-prompts.ts'
import { saveLanguage } from '../state/page-language.ts'
import { queryClient } from '../state/queries/query-client.ts'
import { useStore } from '../state/store.ts'
import { toast } from '../state/toasts.ts'

export function LanguageSwitch() {
  return (
    <fieldset className="chips language-switch" aria-label={shellText('language')}>
      {LANGUAGES.map((language) => (
        <LanguageButton key={language} language={language} isPressed={language === getLanguage()}>
          {LANGUAGE_NAMES[language].name}
        </LanguageButton>
      ))}
    </fieldset>
  )
}

/** Offers the page in the language of a sentence, in that language. */
export function LanguageOffer({ language }: { language: LanguageCode }) {
  return <LanguageButton language={language}>{LANGUAGE_NAMES[language].offer}</LanguageButton>
}

interface LanguageButtonProps {
  language: LanguageCode
  isPressed?: boolean
  children: string
}

function LanguageButton({ language, isPressed, children }: LanguageButtonProps) {
  // A reload would lose the wallet's answer.
  const isWalletBusy = useStore(openPrompts) + useIsMutating({}, queryClient) > 0
  return (
    <button
      type="button"
      className="chip"
      lang={language}
      translate="no"
      aria-pressed={isPressed}
      disabled={isWalletBusy}
      onClick={() => switchLanguage(language)}
    >
      {children}
    </button>
  )
}

/** The trade lives in the link, so a reload keeps it. */
function switchLanguage(language: LanguageCode): void {
  try {
    saveLanguage(language)
    if (language !== getLanguage()) location.reload()
  } catch {
    toast(commonText('languageNotSaved'))
  }
}
