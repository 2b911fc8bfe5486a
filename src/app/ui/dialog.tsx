import './dialog.css'
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { commonText } from '../../messages/common.ts'
import { ConnectionNotice } from './connection-notice.tsx'
import { Icon } from './icon.tsx'

interface DialogProps {
  title: string
  onClose(): void
  /** Stays in view below the scrolling body. */
  footer?: ReactNode
  children: ReactNode
}

/** Open for as long as it is rendered. Focus starts on `data-autofocus`, or else on the title, where Enter does nothing. */
export function Dialog({ title, onClose, footer, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null)
  const titleId = useId()

  useLayoutEffect(() => {
    const dialog = ref.current
    const opener = document.activeElement
    const card = opener?.closest('.card')
    dialog?.showModal()
    const start = dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog?.querySelector('h2')
    start?.focus()
    return () => {
      dialog?.close()
      // The opener may have gone meanwhile, as a button for orders that have now all ended does.
      const target = opener?.isConnected ? opener : card
      if (target instanceof HTMLElement) target.focus()
    }
  }, [])

  return (
    <dialog
      ref={ref}
      className="dialog"
      aria-labelledby={titleId}
      onCancel={(event) => {
        event.stopPropagation()
        onClose()
      }}
    >
      <div className="dialog-head">
        <h2 id={titleId} tabIndex={-1}>
          {title}
        </h2>
        <button type="button" className="icon-button" aria-label={commonText('close')} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      <ConnectionNotice />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which a keyboard can do only with focus */}
      <div className="stack dialog-body" tabIndex={0}>
        {children}
      </div>
      {footer && <div className="stack dialog-foot">{footer}</div>}
    </dialog>
  )
}
