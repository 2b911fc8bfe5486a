import { useState } from 'react'
import { NETWORKS } from '../../../market/networks.ts'
import { formText } from '../../../messages/form.ts'
import type { Venue } from '../../../trading/venue.ts'
import { useSession } from '../../state/session.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { Choice } from '../../ui/choice.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Icon } from '../../ui/icon.tsx'
import { NetworkLogo } from '../../ui/logo.tsx'
import { chooseNetwork } from './edits.ts'

export function NetworkPicker() {
  const form = useTradeForm()
  const { getVenue } = useSession()
  const [isOpen, setIsOpen] = useState(false)
  const current = form.venue.network
  return (
    <>
      <button
        type="button"
        className="picker-button"
        translate="no"
        aria-label={formText('networkButton', { network: current.name })}
        onClick={() => setIsOpen(true)}
      >
        <NetworkLogo network={current} />
        <span>{current.name}</span>
        <Icon name="chevron" />
      </button>
      {isOpen && (
        <Dialog title={formText('chooseNetwork')} onClose={() => setIsOpen(false)}>
          <ul className="network-list">
            {NETWORKS.map((network) => (
              <li key={network.id}>
                <Choice
                  logo={<NetworkLogo network={network} />}
                  detail={formatCaveat(getVenue(network.id))}
                  aria-current={network.id === current.id}
                  data-autofocus={network.id === current.id || undefined}
                  onClick={() => {
                    chooseNetwork(form, network)
                    setIsOpen(false)
                  }}
                >
                  <span translate="no">{network.name}</span>
                </Choice>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  )
}

function formatCaveat({ network, orderbookUrl }: Venue): string | undefined {
  if (!orderbookUrl) return formText('noOrderbook')
  return network.slug === 'sepolia' ? formText('testNetwork') : undefined
}
