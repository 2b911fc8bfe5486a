import { Component, type ReactNode } from 'react'
import { Notice } from './notice.tsx'

/** The trade lives in the link, so a reload brings it back whole. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {}

  static getDerivedStateFromError(error: Error) {
    return { error }
  }

  override render() {
    const { error } = this.state
    if (!error) return this.props.children
    return (
      <Notice tone="danger" role="alert">
        <p>
          {error.name === 'TradeError' ? error.message : 'This part of the page stopped working.'} Your trade is kept.
        </p>
        <button type="button" className="button" onClick={() => location.reload()}>
          Reload the page
        </button>
      </Notice>
    )
  }
}
