import { shellText } from '../../messages/shell.ts'
import { isAwaitingConnection } from '../state/connection.ts'
import { useStore } from '../state/store.ts'

export function ConnectionNotice() {
  if (!useStore(isAwaitingConnection)) return null
  return (
    <div className="connection-notice" role="alert">
      <p>{shellText('awaitingConnection')}</p>
    </div>
  )
}
