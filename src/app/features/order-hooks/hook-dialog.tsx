import { useEffect, useState } from 'react'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import type { Slot } from '../../../trading/order-hooks/hook-list.ts'
import type { HookDapp } from '../../../trading/order-hooks/manifest.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { getHook, getSource } from './attached-hooks.ts'
import { CallForm } from './call-form.tsx'
import { DappForm } from './dapp-form.tsx'
import { DappHost } from './dapp-host.tsx'

/** Adds or edits one hook, by hand or through a dApp. */
export function HookDialog({ slot, onClose }: { slot: Slot; onClose(): void }) {
  const { route } = useTradeForm()
  const source = getSource(route, getHook(route, slot))
  const [usesDapp, setUsesDapp] = useState(!!source)
  const [dapp, setDapp] = useState<HookDapp>()
  // Dialog returns the focus too early when a dApp's question, which is still open above it, closes them both.
  const [opener] = useState(document.activeElement)
  useEffect(() => () => (opener as HTMLElement | null)?.focus(), [opener])
  const { position, index } = slot
  return (
    <Dialog
      title={
        index === undefined
          ? hookEditorText('addHook', { position })
          : hookEditorText('editHook', { position, number: index + 1 })
      }
      onClose={onClose}
    >
      {dapp ? (
        <DappHost dapp={dapp} slot={slot} onClose={onClose} />
      ) : (
        <>
          <div className="segments hook-ways">
            <button type="button" aria-pressed={!usesDapp} onClick={() => setUsesDapp(false)}>
              {hookEditorText('writeCall')}
            </button>
            <button type="button" aria-pressed={usesDapp} onClick={() => setUsesDapp(true)}>
              {hookEditorText('useDapp')}
            </button>
          </div>
          {/* Both stay rendered, so that a look at the other way loses nothing typed. */}
          <div hidden={usesDapp}>
            <CallForm slot={slot} onSaved={onClose} />
          </div>
          <div hidden={!usesDapp}>
            <DappForm slot={slot} lastUrl={source?.url} onOpen={setDapp} />
          </div>
        </>
      )}
    </Dialog>
  )
}
