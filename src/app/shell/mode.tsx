import { onlineManager } from '@tanstack/react-query'
import { type Mode, useSession } from '../state/session.ts'
import { saveSettings } from '../state/settings.ts'
import { useStore } from '../state/store.ts'

const NAMES: Record<Mode, string> = { practice: 'Practice', live: 'Live' }

const BANNERS: Record<Mode, string> = {
  practice: 'Play money on a local chain.',
  live: 'Orders move real funds.',
}

const connection = {
  get: () => onlineManager.isOnline(),
  subscribe: (listener: () => void) => onlineManager.subscribe(listener),
}

export function ModeBanner() {
  const { mode } = useSession()
  const isCutOff = !useStore(connection) && mode === 'live'
  return (
    <p className="banner" data-mode={isCutOff ? 'offline' : mode} role="status">
      {isCutOff ? (
        'You are offline. Reconnect, and the page will catch up.'
      ) : (
        <>
          <strong>{NAMES[mode]}.</strong> {BANNERS[mode]}
        </>
      )}
    </p>
  )
}

export function ModeSwitch() {
  const { mode, hasSandbox } = useSession()
  if (!hasSandbox) return null

  function switchTo(next: Mode) {
    if (next === mode) return
    saveSettings({ mode: next })
    location.reload()
  }

  return (
    <fieldset className="segments" aria-label="Mode">
      {(['practice', 'live'] as const).map((option) => (
        <button key={option} type="button" aria-pressed={option === mode} onClick={() => switchTo(option)}>
          {NAMES[option]}
        </button>
      ))}
    </fieldset>
  )
}
