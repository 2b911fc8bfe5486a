import './practice.css'
import { useMutation } from '@tanstack/react-query'
import { useId, useState } from 'react'
import { type Address, shortAddress } from '../../../market/address.ts'
import { useStore } from '../../state/store.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useWallet } from '../../state/use-wallet.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { Icon } from '../../ui/icon.tsx'
import { type AccountKind, accountKindStore } from './account-kind.ts'
import { ControlError } from './control-error.tsx'
import { loadSafe } from './load-safe.ts'
import { practiceAccount } from './practice-key.ts'

const ACCOUNTS = [
  { kind: 'ordinary', name: 'Ordinary account', about: 'Signs orders with its key, as most wallets do.' },
  { kind: 'safe', name: 'Safe', about: 'A real Safe contract. It confirms orders on chain, in one batch.' },
] as const

export default function PracticeButton() {
  const address = useWallet()?.address
  const isSafe = useStore(accountKindStore) === 'safe'
  const [isOpen, setIsOpen] = useState(false)
  if (!address) return null
  const label = isSafe ? `Safe ${shortAddress(address)}` : shortAddress(address)
  return (
    <>
      <button type="button" className="button" aria-label={`Practice wallet: ${label}`} onClick={() => setIsOpen(true)}>
        <span>
          {isSafe && <span className="practice-safe-mark">Safe </span>}
          {shortAddress(address)}
        </span>
      </button>
      {isOpen && <AccountDialog address={address} onClose={() => setIsOpen(false)} />}
    </>
  )
}

function AccountDialog({ address, onClose }: { address: Address; onClose(): void }) {
  const id = useId()
  const current = useStore(accountKindStore)
  const { network } = useVenue()
  const choosing = useMutation({
    async mutationFn(kind: AccountKind) {
      if (kind === 'safe') await loadSafe(network.id, practiceAccount().address)
      accountKindStore.update(() => kind)
    },
    onSuccess: onClose,
  })
  return (
    <Dialog title="Practice wallet" onClose={onClose}>
      <p className="address">{address}</p>
      <ul>
        {ACCOUNTS.map(({ kind, name, about }) => (
          <li key={kind}>
            <button
              type="button"
              className="choice"
              aria-label={name}
              aria-describedby={id + kind}
              aria-current={kind === current}
              onClick={() => choosing.isPending || choosing.mutate(kind)}
            >
              <span className="choice-text">
                {name}
                <small id={id + kind}>{about}</small>
              </span>
              {kind === current && <Icon name="check" />}
            </button>
          </li>
        ))}
      </ul>
      <ControlError error={choosing.error} />
      <p className="muted">
        Both run on a throwaway key that lives in this browser and signs without asking. Never send real funds to
        either.
      </p>
    </Dialog>
  )
}
