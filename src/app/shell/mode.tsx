import { onlineManager } from '@tanstack/react-query'
import { commonText } from '../../messages/common.ts'
import { type Mode, useSession } from '../state/session.ts'
import { saveSettings } from '../state/settings.ts'
import { useStore } from '../state/store.ts'
import { RichText } from '../ui/rich-text.tsx'
import { Segments } from '../ui/segments.tsx'

const MODES = ['practice', 'live'] as const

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
        commonText('offline')
      ) : (
        <RichText>{commonText.rich('modeBanner', { mode, b: (name) => <strong>{name}</strong> })}</RichText>
      )}
    </p>
  )
}

export function ModeSwitch() {
  const { mode, hasSandbox } = useSession()
  if (!hasSandbox) return null

  function switchTo(next: Mode) {
    saveSettings({ mode: next })
    location.reload()
  }

  const options = MODES.map((option) => [option, commonText('modeName', { mode: option })] as const)
  return <Segments label={commonText('mode')} options={options} chosen={mode} onChange={switchTo} />
}
