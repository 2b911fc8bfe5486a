import { commonText } from '../../messages/common.ts'
import type { WalletRunner } from '../state/use-wallet-runner.ts'
import { LinkButton } from './button.tsx'
import { Failure } from './failure.tsx'

/** `waiting` says what is awaited, if that is not simply the wallet and the network. */
export function ActionStatus({ action, waiting }: { action: WalletRunner; waiting?: string }) {
  if (action.isPending) {
    return (
      <p className="muted" role="status">
        {waiting ?? commonText('awaitingWallet')}{' '}
        <LinkButton onClick={action.stop}>{commonText('stopWaiting')}</LinkButton>
      </p>
    )
  }
  return <Failure error={action.error} />
}
