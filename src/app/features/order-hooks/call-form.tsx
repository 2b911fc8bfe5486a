import { type ChangeEvent, type FormEvent, useId, useState } from 'react'
import { groupThousands } from '../../../market/figures.ts'
import { explain } from '../../../messages/explain.ts'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import { parseCallData, parseGasLimit, parseTarget } from '../../../trading/order-hooks/hook-input.ts'
import { MAX_APP_DATA_BYTES, MAX_HOOK_GAS, MAX_ORDER_GAS, type Slot } from '../../../trading/order-hooks/hook-list.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Field } from '../../ui/field.tsx'
import { ErrorNotice } from '../../ui/notice.tsx'
import { getHook, getSource, setHook } from './attached-hooks.ts'

type FieldName = 'target' | 'callData' | 'gasLimit'

const LIMITS = {
  hookGas: groupThousands(String(MAX_HOOK_GAS)),
  orderGas: groupThousands(String(MAX_ORDER_GAS)),
  bytes: groupThousands(String(MAX_APP_DATA_BYTES)),
}

export function CallForm({ slot, onSaved }: { slot: Slot; onSaved(): void }) {
  const form = useTradeForm()
  const edited = getHook(form.route, slot)
  const [typed, setTyped] = useState({ target: '', callData: '', gasLimit: '', ...edited })
  const [error, setError] = useState<{ message: string; field?: FieldName }>()
  const id = useId()

  function onSubmit(event: FormEvent) {
    event.preventDefault()
    let field: FieldName | undefined
    function parseField<T>(name: FieldName, parse: (text: string) => T): T {
      field = name
      const value = parse(typed[name])
      field = undefined
      return value
    }
    try {
      const call = { target: parseField('target', parseTarget), callData: parseField('callData', parseCallData) }
      const hook = { ...call, gasLimit: parseField('gasLimit', parseGasLimit) }
      // With only its gas limit changed, a dApp's hook is still that dApp's.
      const isSameCall = edited?.target === call.target && edited.callData === call.callData
      if (isSameCall) setHook(form, slot, { hook: { ...edited, ...hook }, source: getSource(form.route, edited) })
      else setHook(form, slot, { hook })
      onSaved()
    } catch (error) {
      setError({ message: explain(error), field })
      document.getElementById(id + field)?.focus()
    }
  }

  const input = (name: FieldName) => ({
    id: id + name,
    value: typed[name],
    'aria-invalid': error?.field === name,
    autoCapitalize: 'off',
    autoComplete: 'off',
    spellCheck: false,
    onChange({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) {
      setTyped({ ...typed, [name]: target.value })
      setError(undefined)
    },
  })

  return (
    <form className="stack hook-form" onSubmit={onSubmit}>
      <Field label={hookEditorText('target')} placeholder={hookEditorText('targetHint')} {...input('target')} />
      <div className="field">
        <label htmlFor={`${id}callData`}>{hookEditorText('callData')}</label>
        <div className="input">
          <textarea className="address" rows={4} placeholder="0x…" {...input('callData')} />
        </div>
      </div>
      <Field
        label={hookEditorText('gasLimit')}
        inputMode="numeric"
        placeholder={hookEditorText('gasLimitHint')}
        {...input('gasLimit')}
      />
      <p className="muted hook-help">{hookEditorText('limits', LIMITS)}</p>
      <ErrorNotice>{error?.message}</ErrorNotice>
      <button type="submit" className="button primary">
        {hookEditorText(edited ? 'save' : 'add')}
      </button>
    </form>
  )
}
