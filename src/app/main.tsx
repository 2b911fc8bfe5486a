import './ui/theme.css'
import './ui/controls.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './shell/app.tsx'
import { chooseLanguage, loadLanguage } from './state/page-language.ts'

/** The newest features that the page needs. A browser that lacks one would fail later, perhaps in mid-trade. */
const isSupported =
  'toSpliced' in Array.prototype &&
  'timeout' in AbortSignal &&
  'HTMLDialogElement' in window &&
  CSS.supports('color', 'color-mix(in srgb, red, red)')

const root = document.getElementById('root')
if (root && isSupported) {
  document.getElementById('not-started')?.remove()
  void loadLanguage(chooseLanguage())
    .catch(() => undefined)
    .then(() =>
      createRoot(root).render(
        <StrictMode>
          <App />
        </StrictMode>,
      ),
    )
}
