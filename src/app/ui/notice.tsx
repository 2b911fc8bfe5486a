import type { ReactNode } from 'react'
import { Icon } from './icon.tsx'

interface NoticeProps {
  tone?: 'info' | 'warning' | 'danger'
  /** Set for a notice that screen readers should announce as it appears. */
  role?: 'alert' | 'status'
  children: ReactNode
}

export function Notice({ tone = 'info', role, children }: NoticeProps) {
  return (
    <div className="notice" data-tone={tone} role={role}>
      <Icon name={tone === 'info' ? 'info' : 'warning'} />
      <div className="notice-body">{children}</div>
    </div>
  )
}

/** A failure, announced as it appears. With nothing to say, it shows nothing. */
export function ErrorNotice({ children }: { children: ReactNode }) {
  if (!children) return null
  return (
    <Notice tone="danger" role="alert">
      {children}
    </Notice>
  )
}
