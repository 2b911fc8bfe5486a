import { explain } from '../../../messages/explain.ts'
import type { WalletAction } from '../../state/use-wallet-action.ts'
import { Notice } from '../../ui/notice.tsx'

export function ActionStatus({ action }: { action: WalletAction }) {
  if (action.isPending) {
    return (
      <p className="muted" role="status">
        Waiting for your wallet and the network.{' '}
        <button type="button" className="link-button" onClick={action.stop}>
          Stop waiting
        </button>
      </p>
    )
  }
  return (
    action.error && (
      <Notice tone="danger" role="alert">
        {explain(action.error)}
      </Notice>
    )
  )
}
