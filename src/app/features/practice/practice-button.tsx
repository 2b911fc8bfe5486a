import './practice.css'
import { useMutation } from '@tanstack/react-query'
import { type ReactNode, useId, useState } from 'react'
import { type Address, shortAddress } from '../../../market/address.ts'
import { practiceText } from '../../../messages/practice.ts'
import { useStore } from '../../state/store.ts'
import { useOwner } from '../../state/use-owner.ts'
import { useVenue } from '../../state/use-venue.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Failure } from '../../ui/failure.tsx'
import { Icon } from '../../ui/icon.tsx'
import { RichText } from '../../ui/rich-text.tsx'
import { type AccountKind, accountKindStore } from './account-kind.ts'
import { loadSafe } from './load-safe.ts'
import { getPracticeAccount } from './practice-key.ts'

const KINDS: AccountKind[] = ['ordinary', 'safe']

export default function PracticeButton() {
  const address = useOwner()
  const kind = useStore(accountKindStore)
  const [isOpen, setIsOpen] = useState(false)
  if (!address) return null
  const params = { kind, address: shortAddress(address) }
  const mark = (name: ReactNode) => <span className="practice-safe-mark">{name}</span>
  return (
    <>
      <Button aria-label={practiceText('walletButton', params)} onClick={() => setIsOpen(true)}>
        <span>
          {kind === 'safe' ? (
            <RichText>{practiceText.rich('safeAddress', { ...params, mark })}</RichText>
          ) : (
            params.address
          )}
        </span>
      </Button>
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
      if (kind === 'safe') await loadSafe(network.id, getPracticeAccount().address)
      accountKindStore.update(() => kind)
    },
    onSuccess: onClose,
  })
  return (
    <Dialog title={practiceText('wallet')} onClose={onClose}>
      <p className="address">{address}</p>
      <ul>
        {KINDS.map((kind) => (
          <li key={kind}>
            <button
              type="button"
              className="choice"
              aria-label={practiceText('accountName', { kind })}
              aria-describedby={id + kind}
              aria-current={kind === current}
              onClick={() => choosing.isPending || choosing.mutate(kind)}
            >
              <span className="choice-text">
                {practiceText('accountName', { kind })}
                <small id={id + kind}>{practiceText('aboutAccount', { kind })}</small>
              </span>
              {kind === current && <Icon name="check" />}
            </button>
          </li>
        ))}
      </ul>
      <Failure error={choosing.error} />
      <p className="muted">{practiceText('throwawayKey')}</p>
    </Dialog>
  )
}
