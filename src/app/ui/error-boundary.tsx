import { Component, type ReactNode } from 'react'
import { shellText } from '../../messages/shell.ts'
import { ErrorNotice } from './notice.tsx'

/** The trade lives in the link, so a reload brings it back whole. */
export class ErrorBoundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {}

  static getDerivedStateFromError(error: Error) {
    return { error }
  }

  override render() {
    const { error } = this.state
    if (!error) return this.props.children
    const problem = error.name === 'StartError' ? error.message : shellText('partFailed')
    return (
      <ErrorNotice>
        <p>{shellText('tradeKept', { problem })}</p>
        <button type="button" className="button" onClick={() => location.reload()}>
          {shellText('reload')}
        </button>
      </ErrorNotice>
    )
  }
}
