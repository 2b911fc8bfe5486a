import { commonText } from '../../messages/common.ts'
import { explain } from '../../messages/explain.ts'
import type { WalletRunner } from '../state/use-wallet-runner.ts'
import { ErrorNotice } from './notice.tsx'

/** `waiting` says what is awaited, if that is not simply the wallet and the network. */
export function ActionStatus({ action, waiting }: { action: WalletRunner; waiting?: string }) {
  if (action.isPending) {
    return (
      <p className="muted" role="status">
        {waiting ?? commonText('awaitingWallet')}{' '}
        <button type="button" className="link-button" onClick={action.stop}>
          {commonText('stopWaiting')}
        </button>
      </p>
    )
  }
  return <ErrorNotice>{action.error && explain(action.error)}</ErrorNotice>
}
