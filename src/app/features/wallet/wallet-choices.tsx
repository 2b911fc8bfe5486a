import { useMutation } from '@tanstack/react-query'
import { lazy, Suspense, useState } from 'react'
import { type Connector, useConnectors } from 'wagmi'
import { connect } from 'wagmi/actions'
import { explain } from '../../../messages/explain.ts'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { toWalletError } from '../../../trading/wallet/errors.ts'
import { useSession } from '../../state/session.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { ErrorNotice, Notice } from '../../ui/notice.tsx'
import { isFramed, loadConnector, type OnDemandWallet, onDemandWallets } from './on-demand-wallets.ts'

const PairingCode = lazy(() => import('./pairing-code.tsx'))

export function WalletChoices({ onConnected }: { onConnected(): void }) {
  const { wagmi, operator } = useSession()
  const installed = installedWallets(useConnectors())
  const [pairingUri, setPairingUri] = useState<string>()
  const connecting = useMutation({
    async mutationFn(chosen: Connector | OnDemandWallet) {
      setPairingUri(undefined)
      const connector = 'uid' in chosen ? chosen : await loadConnector(wagmi, chosen)
      const onMessage = ({ type, data }: { type: string; data?: unknown }) => {
        if (type === 'display_uri') setPairingUri(String(data))
      }
      connector.emitter.on('message', onMessage)
      await connect(wagmi, { connector }).finally(() => connector.emitter.off('message', onMessage))
    },
    onSuccess: onConnected,
  })

  if (connecting.isPending && pairingUri) {
    return (
      <Suspense>
        <PairingCode uri={pairingUri} />
      </Suspense>
    )
  }
  return (
    <>
      <ul>
        {installed.map((wallet) => (
          <li key={wallet.uid}>
            <button type="button" className="choice" onClick={() => connecting.mutate(wallet)}>
              <span className="logo" data-square aria-hidden="true">
                {wallet.icon?.trim().startsWith('data:image/') && <img src={wallet.icon.trim()} alt="" />}
              </span>
              <span className="choice-text">
                {wallet.id === 'injected' ? walletDialogText('browserWallet') : wallet.name}
                <small>{walletDialogText('aboutInstalled')}</small>
              </span>
            </button>
          </li>
        ))}
        {onDemandWallets(operator).map((wallet) => (
          <li key={wallet.id}>
            <button type="button" className="choice" onClick={() => connecting.mutate(wallet)}>
              <span className="logo" data-square data-letter={wallet.name[0]} aria-hidden="true" />
              <span className="choice-text">
                {wallet.name}
                <small>{wallet.about}</small>
              </span>
            </button>
          </li>
        ))}
      </ul>
      {connecting.isPending && <p role="status">{walletDialogText('connecting')}</p>}
      <ErrorNotice>{connecting.error && explain(toWalletError(connecting.error))}</ErrorNotice>
      {installed.length === 0 && !isFramed && (
        <Notice>
          <p>{walletDialogText('noWallet')}</p>
          <ExternalLink href="https://ethereum.org/wallets/find-wallet/">{walletDialogText('findWallet')}</ExternalLink>
        </Notice>
      )}
    </>
  )
}

/** `window.ethereum` is only another door to an announced wallet, if there is one. */
function installedWallets(connectors: readonly Connector[]): readonly Connector[] {
  const announced = connectors.filter(({ id }) => id !== 'injected')
  return announced.length === 0 && 'ethereum' in window ? connectors : announced
}
