import { lazy, Suspense } from 'react'
import { shortAddress } from '../../../market/address.ts'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { walletDialogOpen } from '../../state/dialogs.ts'
import { useStore } from '../../state/store.ts'
import { useOwner } from '../../state/use-owner.ts'

const WalletDialog = lazy(() => import('./wallet-dialog.tsx'))

export function WalletButton() {
  const address = useOwner()
  const isOpen = useStore(walletDialogOpen)
  return (
    <>
      <button
        type="button"
        className={address ? 'button' : 'button accent'}
        aria-label={address && walletDialogText('walletButton', { address: shortAddress(address) })}
        onClick={() => walletDialogOpen.set(true)}
      >
        {address ? shortAddress(address) : walletDialogText('connectWallet')}
      </button>
      <Suspense>{isOpen && <WalletDialog />}</Suspense>
    </>
  )
}
