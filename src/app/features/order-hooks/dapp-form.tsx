import { useMutation } from '@tanstack/react-query'
import { type FormEvent, useState } from 'react'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import type { Slot } from '../../../trading/order-hooks/hook-list.ts'
import {
  findUnmetCondition,
  getManifestUrl,
  type HookDapp,
  parseDappUrl,
  parseManifest,
} from '../../../trading/order-hooks/manifest.ts'
import { TradeError } from '../../../trading/trade-error.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Failure } from '../../ui/failure.tsx'
import { Field } from '../../ui/field.tsx'
import { fetchManifest } from './fetch-manifest.ts'

interface DappFormProps {
  slot: Slot
  lastUrl?: string
  onOpen(dapp: HookDapp): void
}

export function DappForm({ slot: { position }, lastUrl = '', onOpen }: DappFormProps) {
  const { venue } = useTradeForm()
  const isContract = useAccountKind(venue).data?.isContract
  const [text, setText] = useState(lastUrl)
  const opening = useMutation({
    async mutationFn() {
      const url = parseDappUrl(text, location.origin)
      const manifest = parseManifest(await fetchManifest(getManifestUrl(url)))
      const unmet = findUnmetCondition(manifest, { position, network: venue.network, isContract })
      if (unmet) throw new TradeError(unmet)
      return { ...manifest, url }
    },
  })

  function onSubmit(event: FormEvent) {
    event.preventDefault()
    if (!opening.isPending) opening.mutate(undefined, { onSuccess: (dapp) => onOpen(dapp) })
  }

  return (
    <form className="stack hook-form" onSubmit={onSubmit}>
      <Field
        label={hookEditorText('dappUrl')}
        inputMode="url"
        placeholder="https://"
        autoCapitalize="off"
        spellCheck={false}
        aria-invalid={opening.isError}
        value={text}
        onChange={({ target }) => {
          setText(target.value)
          opening.reset()
        }}
      />
      <p className="muted hook-help">{hookEditorText('aboutDapps')}</p>
      <Failure error={opening.error} />
      <button type="submit" className="button primary" aria-disabled={opening.isPending}>
        {hookEditorText(opening.isPending ? 'readingManifest' : 'openDapp')}
      </button>
    </form>
  )
}
