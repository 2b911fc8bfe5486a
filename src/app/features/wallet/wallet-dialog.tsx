import { useConnection } from 'wagmi'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { walletDialogOpen } from '../../state/dialogs.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { ConnectedWallet } from './connected-wallet.tsx'
import { WalletChoices } from './wallet-choices.tsx'

const close = () => walletDialogOpen.set(false)

export default function WalletDialog() {
  const { status, address, chainId, connector } = useConnection()
  return (
    <Dialog
      title={status === 'connected' ? walletDialogText('connectedTitle') : walletDialogText('chooseTitle')}
      onClose={close}
    >
      {status === 'connected' ? (
        <ConnectedWallet address={address} chainId={chainId} connector={connector} onDisconnected={close} />
      ) : (
        <WalletChoices onConnected={close} />
      )}
    </Dialog>
  )
}
