import { shortAddress } from '../../../market/address.ts'
import { walletDialogOpen } from '../../state/dialogs.ts'
import { useStore } from '../../state/store.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { WalletDialog } from './wallet-dialog.tsx'

export function WalletButton() {
  const address = useWallet()?.address
  const isOpen = useStore(walletDialogOpen)
  return (
    <>
      <button
        type="button"
        className={address ? 'button' : 'button accent'}
        aria-label={address && `Your wallet: ${shortAddress(address)}`}
        onClick={() => walletDialogOpen.set(true)}
      >
        {address ? shortAddress(address) : 'Connect wallet'}
      </button>
      {isOpen && <WalletDialog />}
    </>
  )
}
