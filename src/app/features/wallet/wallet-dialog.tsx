import { useMutation } from '@tanstack/react-query'
import { type Connector, useConnection, useConnectors } from 'wagmi'
import { connect, disconnect } from 'wagmi/actions'
import { walletFault } from '../../../trading/wallet/faults.ts'
import { walletDialogOpen } from '../../state/dialogs.ts'
import { useSession } from '../../state/session.ts'
import { Dialog } from '../../ui/dialog.tsx'
import { ExternalLink } from '../../ui/external-link.tsx'
import { Notice } from '../../ui/notice.tsx'

const close = () => walletDialogOpen.set(false)

export function WalletDialog() {
  const { wagmi } = useSession()
  const { status, address, connector } = useConnection()
  const wallets = offeredWallets(useConnectors())
  const connecting = useMutation({
    mutationFn: (chosen: Connector) => connect(wagmi, { connector: chosen }),
    onSuccess: close,
  })

  if (status === 'connected') {
    return (
      <Dialog title="Your wallet" onClose={close}>
        <p>
          Connected with {connector.name} as <span className="address">{address}</span>
        </p>
        <button type="button" className="button" onClick={() => disconnect(wagmi).finally(close)}>
          Disconnect
        </button>
      </Dialog>
    )
  }
  return (
    <Dialog title="Connect a wallet" onClose={close}>
      <ul>
        {wallets.map((wallet) => (
          <li key={wallet.uid}>
            <button type="button" className="choice" onClick={() => connecting.mutate(wallet)}>
              <span className="logo" data-square aria-hidden="true">
                {wallet.icon?.trim().startsWith('data:image/') && <img src={wallet.icon.trim()} alt="" />}
              </span>
              {wallet.id === 'injected' ? 'Browser wallet' : wallet.name}
            </button>
          </li>
        ))}
      </ul>
      {wallets.length === 0 && (
        <Notice>
          <p>There is no wallet in this browser. Install one, then reload this page; your trade will still be here.</p>
          <ExternalLink href="https://ethereum.org/wallets/find-wallet/">Find a wallet</ExternalLink>
        </Notice>
      )}
      {connecting.isPending && <p role="status">Answer the request in your wallet…</p>}
      {connecting.error && (
        <Notice tone="danger" role="alert">
          {walletFault(connecting.error).message}
        </Notice>
      )}
    </Dialog>
  )
}

/** `window.ethereum` is only another door to an announced wallet, if there is one. */
function offeredWallets(connectors: readonly Connector[]): readonly Connector[] {
  const announced = connectors.filter(({ id }) => id !== 'injected')
  return announced.length === 0 && 'ethereum' in window ? connectors : announced
}
