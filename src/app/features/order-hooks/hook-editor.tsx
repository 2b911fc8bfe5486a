import './order-hooks.css'
import { useQuery } from '@tanstack/react-query'
import { useRef, useState } from 'react'
import { getCode } from 'viem/actions'
import { groupThousands } from '../../../market/amounts.ts'
import type { Hook } from '../../../trading/order/app-data.ts'
import type { Position, Slot } from '../../../trading/order-hooks/hook-list.ts'
import { getAttachments } from '../../state/trade-form/attachments.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Notice } from '../../ui/notice.tsx'
import { getSource, setHook } from './attach.ts'
import { HookDialog } from './hook-dialog.tsx'

const HEADINGS = { pre: 'Before the trade', post: 'After the trade' }

export default function HookEditor() {
  return (
    <>
      <p className="hook-help">
        A hook is a contract call made just before or after your trade. It runs from CoW’s trampoline contract, not from
        your account, and its gas limit adds to the network cost.{' '}
        <strong>If a hook fails, the trade still goes through.</strong>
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
  const among = JSON.stringify(hooks)
  if (open && open.among !== among) setOpen(undefined)

  function remove(index: number) {
    setHook(form, { position, index })
    addButton.current?.focus()
  }

  return (
    <div className="hook-group">
      <div className="hook-head">
        <strong>{HEADINGS[position]}</strong>
        <button ref={addButton} type="button" className="button" onClick={() => setOpen({ slot: { position }, among })}>
          Add a {position}-hook
        </button>
      </div>
      {hooks.length > 0 && (
        <ol aria-label={HEADINGS[position]}>
          {hooks.map((hook, index) => (
            <HookRow
              key={index}
              hook={hook}
              name={`${position}-hook ${index + 1}`}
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
  name: string
  onEdit(): void
  onRemove(): void
}

function HookRow({ hook, name, onEdit, onRemove }: HookRowProps) {
  const { route, venue } = useTradeForm()
  const source = getSource(route, hook)
  const { data: hasCode } = useQuery({
    queryKey: ['hasCode', venue.network.id, hook.target],
    queryFn: async () => !!(await getCode(venue.rpc, { address: hook.target })),
  })
  return (
    <li>
      <div className="hook-head">
        <span className="hook-name">{name}</span>
        <button type="button" className="link-button" aria-label={`Edit ${name}`} onClick={onEdit}>
          Edit
        </button>
        <button type="button" className="link-button" aria-label={`Remove ${name}`} onClick={onRemove}>
          Remove
        </button>
      </div>
      <p className="address">{hook.target}</p>
      <p className="muted">
        {groupThousands(String(hook.callData.length / 2 - 1))} bytes of calldata · up to {groupThousands(hook.gasLimit)}{' '}
        gas{source && ` · from ${source.name} at ${new URL(source.url).origin}`}
      </p>
      {hasCode === false && (
        <Notice tone="warning">
          There is no contract at this address on {venue.network.name}, so it would do nothing.
        </Notice>
      )}
    </li>
  )
}
