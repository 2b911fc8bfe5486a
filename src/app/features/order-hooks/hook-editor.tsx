import './order-hooks.css'
import { useQuery } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import { getCode } from 'viem/actions'
import { groupThousands } from '../../../market/figures.ts'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import type { Hook } from '../../../trading/order/app-data.ts'
import type { Position, Slot } from '../../../trading/order-hooks/hook-list.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Button, LinkButton } from '../../ui/button.tsx'
import { Notice } from '../../ui/notice.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import { getSource, setHook } from './attached-hooks.ts'
import { HookDialog } from './hook-dialog.tsx'

export default function HookEditor() {
  return (
    <>
      <p className="muted hook-help">
        <RichText>{hookEditorText.rich('intro', { b: (text) => <strong>{text}</strong> })}</RichText>
      </p>
      <HookGroup position="pre" />
      <HookGroup position="post" />
    </>
  )
}

function HookGroup({ position }: { position: Position }) {
  const form = useTradeForm()
  const hooks = getAttachments(form.route).hooks?.[position] ?? []
  const addButton = useRef<HTMLButtonElement>(null)
  // Tied to the hooks as they were, so that Back cannot leave the dialog editing another hook.
  const [open, setOpen] = useState<{ slot: Slot; among: string }>()
  const heading = hookEditorText('group', { position })
  const among = JSON.stringify(hooks)
  if (open && open.among !== among) setOpen(undefined)

  function remove(index: number) {
    setHook(form, { position, index })
    addButton.current?.focus()
  }

  return (
    <div className="hook-group">
      <div className="row hook-head">
        <strong>{heading}</strong>
        <Button ref={addButton} onClick={() => setOpen({ slot: { position }, among })}>
          {hookEditorText('addHook', { position })}
        </Button>
      </div>
      {hooks.length > 0 && (
        <ol aria-label={heading}>
          {hooks.map((hook, index) => (
            <HookRow
              key={index}
              hook={hook}
              place={{ position, number: index + 1 }}
              onEdit={() => setOpen({ slot: { position, index }, among })}
              onRemove={() => remove(index)}
            />
          ))}
        </ol>
      )}
      {open && <HookDialog slot={open.slot} onClose={() => setOpen(undefined)} />}
    </div>
  )
}

interface HookRowProps {
  hook: Hook
  place: { position: Position; number: number }
  onEdit(): void
  onRemove(): void
}

function HookRow({ hook, place, onEdit, onRemove }: HookRowProps) {
  const { route, venue } = useTradeForm()
  const source = getSource(route, hook)
  const { data: hasCode } = useQuery({
    queryKey: ['hasCode', venue.network.id, hook.target],
    queryFn: async () => !!(await getCode(venue.rpc, { address: hook.target })),
  })
  const bytes = groupThousands(String(hook.callData.length / 2 - 1))
  return (
    <li>
      <div className="row hook-head">
        <span className="hook-name">{hookEditorText('hookName', place)}</span>
        <LinkButton aria-label={hookEditorText('editHook', place)} onClick={onEdit}>
          {hookEditorText('edit')}
        </LinkButton>
        <LinkButton aria-label={hookEditorText('removeHook', place)} onClick={onRemove}>
          {hookEditorText('remove')}
        </LinkButton>
      </div>
      <p className="address">{hook.target}</p>
      <p className="muted">
        {hookEditorText('size', { bytes, gas: groupThousands(hook.gasLimit) })}
        {source && ` · ${hookEditorText('source', { name: source.name, origin: new URL(source.url).origin })}`}
      </p>
      {hasCode === false && (
        <Notice tone="warning">{hookEditorText('noContract', { network: venue.network.name })}</Notice>
      )}
    </li>
  )
}
