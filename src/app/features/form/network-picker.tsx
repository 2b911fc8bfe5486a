import { useState } from 'react'
import { NETWORKS } from '../../../market/networks.ts'
import { formText } from '../../../messages/form.ts'
import { useSession } from '../../state/session.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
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
                <button
                  type="button"
                  className="choice"
                  aria-current={network.id === current.id}
                  data-autofocus={network.id === current.id || undefined}
                  onClick={() => {
                    chooseNetwork(form, network)
                    setIsOpen(false)
                  }}
                >
                  <NetworkLogo network={network} />
                  <span className="choice-text">
                    <span translate="no">{network.name}</span>
                    {!getVenue(network.id).orderbookUrl && <small>{formText('noOrderbook')}</small>}
                    {network.slug === 'sepolia' && <small>{formText('testNetwork')}</small>}
                  </span>
                </button>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  )
}
