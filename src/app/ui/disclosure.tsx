import { type ReactNode, useState } from 'react'
import { Icon } from './icon.tsx'

interface DisclosureProps {
  title: string
  /** What is inside, in a few words, so that nothing is hidden while it is closed. */
  summary?: string
  children: ReactNode
}

/** Its content is rendered, and so loaded, only once it is opened. */
export function Disclosure({ title, summary, children }: DisclosureProps) {
  const [isOpen, setIsOpen] = useState(false)
  return (
    <div className="disclosure">
      <button type="button" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
        <span>{title}</span> <span className="muted">{summary}</span>
        <Icon name="chevron" />
      </button>
      {isOpen && <div className="stack disclosure-body">{children}</div>}
    </div>
  )
}
