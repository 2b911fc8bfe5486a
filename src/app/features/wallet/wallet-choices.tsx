import { useMutation } from '@tanstack/react-query'
import { type Connector, useConnectors } from 'wagmi'
import { connect } from 'wagmi/actions'
import { walletFault } from '../../../trading/wallet/faults.ts'
import { useSession } from '../../state/session.ts'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Notice } from '../../ui/notice.tsx'
import { isFramed, loadConnector, type OnDemandWallet, onDemandWallets } from './on-demand-wallets.ts'

export function WalletChoices({ onConnected }: { onConnected(): void }) {
  const { wagmi, operator } = useSession()
  const installed = installedWallets(useConnectors())
  const connecting = useMutation({
    async mutationFn(chosen: Connector | OnDemandWallet) {
      const connector = 'uid' in chosen ? chosen : await loadConnector(wagmi, chosen)
      await connect(wagmi, { connector })
    },
    onSuccess: onConnected,
  })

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
                {wallet.id === 'injected' ? 'Browser wallet' : wallet.name}
                <small>In this browser.</small>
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
      {connecting.isPending && <p role="status">Answer the request in your wallet…</p>}
      {connecting.error && (
        <Notice tone="danger" role="alert">
          {walletFault(connecting.error).message}
        </Notice>
      )}
      {installed.length === 0 && !isFramed && (
        <Notice>
          <p>There is no wallet in this browser. Install one, then reload this page; your trade will still be here.</p>
          <ExternalLink href="https://ethereum.org/wallets/find-wallet/">Find a wallet</ExternalLink>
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
