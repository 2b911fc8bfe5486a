import { useMutation } from '@tanstack/react-query'
import type { Connector } from 'wagmi'
import { disconnect } from 'wagmi/actions'
import type { Address } from '../../../market/address.ts'
import { networkById } from '../../../market/networks.ts'
import { toWalletError } from '../../../trading/wallet/errors.ts'
import { switchNetwork } from '../../../trading/wallet/switch-network.ts'
import { useSession } from '../../state/session.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useWalletAction } from '../../state/use-wallet-action.ts'
import { Fact, Facts } from '../../ui/facts.tsx'
import { Notice } from '../../ui/notice.tsx'
import { SAFE_APP } from './on-demand-wallets.ts'

interface ConnectedWalletProps {
  address: Address
  chainId: number
  connector: Connector
  onDisconnected(): void
}

export function ConnectedWallet({ address, chainId, connector, onDisconnected }: ConnectedWalletProps) {
  const { wagmi } = useSession()
  const venue = useVenue()
  const { network } = venue
  const switching = useWalletAction(venue)
  const leaving = useMutation({
    // A reload connects every wallet that still allows it, and wagmi would move on to the next.
    async mutationFn() {
      for (const connection of [...wagmi.state.connections.values()]) await disconnect(wagmi, connection)
    },
    onSuccess: onDisconnected,
  })
  const error = leaving.error ?? switching.error

  return (
    <>
      <p className="address">{address}</p>
      <Facts>
        <Fact label="Wallet">{connector.id === 'injected' ? 'Browser wallet' : connector.name}</Fact>
        <Fact label="Network">{networkById(chainId)?.name ?? `Not supported (chain ${chainId})`}</Fact>
      </Facts>
      {chainId !== network.id && (
        <Notice>
          <p>
            This trade is on {network.name}.
            {!connector.switchChain && ` Open Plainswap in a Safe on ${network.name}, or change the trade’s network.`}
            {switching.isPending && ' Answer the request in your wallet…'}
          </p>
          {connector.switchChain && (
            <button type="button" className="button accent" onClick={() => switching.run(switchNetwork)}>
              Switch to {network.name}
            </button>
          )}
        </Notice>
      )}
      {error && (
        <Notice tone="danger" role="alert">
          {toWalletError(error).message}
        </Notice>
      )}
      {connector.id !== SAFE_APP.id && (
        <button type="button" className="button" onClick={() => leaving.mutate()}>
          Disconnect
        </button>
      )}
    </>
  )
}
