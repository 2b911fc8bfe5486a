import { isAwaitingConnection } from '../state/connection.ts'
import { useStore } from '../state/store.ts'

export function ConnectionNotice() {
  if (!useStore(isAwaitingConnection)) return null
  return (
    <div className="connection-notice" role="alert">
      <p>Waiting for the connection, to load a part of the page. Your trade is kept.</p>
    </div>
  )
}
