import { useMutation } from '@tanstack/react-query'
import { lazy, Suspense } from 'react'
import { type Connector, useConnectors } from 'wagmi'
import { connect } from 'wagmi/actions'
import { explain } from '../../../messages/explain.ts'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { toWalletError } from '../../../trading/wallet/errors.ts'
import { useSession } from '../../state/session.ts'
import { useStore } from '../../state/store.ts'
import { Choice } from '../../ui/choice.tsx'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Logo } from '../../ui/logo.tsx'
import { ErrorNotice, Notice } from '../../ui/notice.tsx'
import { getOnDemandWallets, isFramed, type OnDemandWallet, pairingUri, withConnector } from './on-demand-wallets.ts'

const PairingCode = lazy(() => import('./pairing-code.tsx'))

export function WalletChoices({ onConnected }: { onConnected(): void }) {
  const { wagmi, operator } = useSession()
  const installed = getInstalledWallets(useConnectors())
  const uri = useStore(pairingUri)
  const connecting = useMutation({
    async mutationFn(chosen: Connector | OnDemandWallet) {
      pairingUri.set(undefined)
      if ('uid' in chosen) await connect(wagmi, { connector: chosen })
      else await withConnector(chosen, (connector) => connect(wagmi, { connector }))
    },
    onSuccess: onConnected,
  })

  if (connecting.isPending && uri) {
    return (
      <Suspense>
        <PairingCode uri={uri} />
      </Suspense>
    )
  }
  return (
    <>
      <ul>
        {installed.map((wallet) => (
          <li key={wallet.uid}>
            <Choice
              logo={<Logo url={getIcon(wallet)} square />}
              detail={walletDialogText('aboutInstalled')}
              onClick={() => connecting.mutate(wallet)}
            >
              {wallet.id === 'injected' ? walletDialogText('browserWallet') : wallet.name}
            </Choice>
          </li>
        ))}
        {getOnDemandWallets(operator).map((wallet) => (
          <li key={wallet.id}>
            <Choice
              logo={<Logo name={wallet.name} square />}
              detail={wallet.about}
              onClick={() => connecting.mutate(wallet)}
            >
              {wallet.name}
            </Choice>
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
function getInstalledWallets(connectors: readonly Connector[]): readonly Connector[] {
  const announced = connectors.filter(({ id }) => id !== 'injected')
  return announced.length === 0 && 'ethereum' in window ? connectors : announced
}

/** An icon at a URL would tell its host of the visit. */
function getIcon({ icon }: Connector): string | undefined {
  return icon?.trim().startsWith('data:image/') ? icon.trim() : undefined
}
