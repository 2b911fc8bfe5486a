import { useState } from 'react'
import { shortAddress } from '../../../market/address.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { Dialog } from '../../ui/dialog.tsx'

export default function PracticeButton() {
  const address = useWallet()?.address
  const [isOpen, setIsOpen] = useState(false)
  if (!address) return null
  return (
    <>
      <button
        type="button"
        className="button"
        aria-label={`Practice wallet: ${shortAddress(address)}`}
        onClick={() => setIsOpen(true)}
      >
        {shortAddress(address)}
      </button>
      {isOpen && (
        <Dialog title="Practice wallet" onClose={() => setIsOpen(false)}>
          <p className="address">{address}</p>
          <p>A throwaway key that lives in this browser and signs without asking. Never send real funds to it.</p>
        </Dialog>
      )}
    </>
  )
}
