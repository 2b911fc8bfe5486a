import { useMutation } from '@tanstack/react-query'
import type { Connector } from 'wagmi'
import { disconnect } from 'wagmi/actions'
import type { Address } from '../../../market/address.ts'
import { networkById } from '../../../market/networks.ts'
import { commonText } from '../../../messages/common.ts'
import { explain } from '../../../messages/explain.ts'
import { walletDialogText } from '../../../messages/wallet-dialog.ts'
import { toWalletError } from '../../../trading/wallet/errors.ts'
import { switchNetwork } from '../../../trading/wallet/switch-network.ts'
import { useSession } from '../../state/session.ts'
import { useVenue } from '../../state/use-venue.ts'
import { useWalletRunner } from '../../state/use-wallet-runner.ts'
import { Button } from '../../ui/button.tsx'
import { Fact, Facts } from '../../ui/facts.tsx'
import { ErrorNotice, Notice } from '../../ui/notice.tsx'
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
  const switching = useWalletRunner(venue)
  const leaving = useMutation({
    // A reload connects every wallet that still allows it, and wagmi would move on to the next.
    async mutationFn() {
      for (const connection of [...wagmi.state.connections.values()]) await disconnect(wagmi, connection)
    },
    onSuccess: onDisconnected,
  })
  const error = leaving.error ?? switching.error
  const mismatch = switching.isPending ? 'switching' : 'tradeNetwork'

  return (
    <>
      <p className="address">{address}</p>
      <Facts>
        <Fact label={walletDialogText('wallet')}>
          {connector.id === 'injected' ? walletDialogText('browserWallet') : connector.name}
        </Fact>
        <Fact label={walletDialogText('network')}>
          {networkById(chainId)?.name ?? walletDialogText('unsupportedChain', { chainId })}
        </Fact>
      </Facts>
      {chainId !== network.id && (
        <Notice>
          <p>{walletDialogText(connector.switchChain ? mismatch : 'cannotSwitch', { network: network.name })}</p>
          {connector.switchChain && (
            <Button look="accent" onClick={() => switching.run(switchNetwork)}>
              {commonText('switchTo', { network: network.name })}
            </Button>
          )}
        </Notice>
      )}
      <ErrorNotice>{error && explain(toWalletError(error))}</ErrorNotice>
      {connector.id !== SAFE_APP.id && (
        <Button onClick={() => leaving.mutate()}>{walletDialogText('disconnect')}</Button>
      )}
    </>
  )
}
