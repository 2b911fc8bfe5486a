import type { LocalAccount } from 'viem'
import { type CreateConnectorFn, createConnector } from 'wagmi'
import { type ChainId, networkBySlug } from '../../../market/networks.ts'
import { practiceText } from '../../../messages/practice.ts'
import type { Venue } from '../../../trading/venue.ts'
import { createKeyWallet } from '../../../trading/wallet/key-wallet.ts'
import type { Wallet } from '../../../trading/wallet/wallet.ts'
import { settingsStore } from '../../state/settings.ts'
import { accountKindStore } from './account-kind.ts'
import { loadSafe } from './load-safe.ts'

/** Always connected, as the account that `accountKindStore` names. */
export function createPracticeConnector(
  account: LocalAccount,
  getVenue: (chainId: ChainId) => Venue,
): CreateConnectorFn {
  return createConnector<Wallet>(({ emitter, chains }) => {
    let chainId = networkBySlug(settingsStore.get().lastChain ?? 'ethereum').id
    let kind = accountKindStore.get()
    let wallet = openWallet()

    function onChainChanged(next: ChainId) {
      chainId = next
      emitter.emit('change', { chainId })
    }

    async function openWallet(): Promise<Wallet> {
      const loaded = kind === 'safe' && (await loadSafe(chainId, account.address).catch(() => undefined))
      if (loaded)
        return loaded.createSafeWallet({ safe: loaded.safe, owner: account, chainId, getVenue, onChainChanged })
      if (kind === 'safe') accountKindStore.update(() => 'ordinary')
      return createKeyWallet({ account, chainId, getVenue, onChainChanged })
    }

    accountKindStore.subscribe(async () => {
      if (accountKindStore.get() === kind) return
      kind = accountKindStore.get()
      const opening = openWallet()
      wallet = opening
      const { address } = await opening
      if (wallet === opening) emitter.emit('change', { accounts: [address] })
    })

    const getAccounts = async () => [(await wallet).address]
    const ignore = () => undefined
    return {
      id: 'practice',
      name: practiceText('wallet'),
      type: 'practice',
      // wagmi's type allows for accounts with capabilities, which nothing here asks for.
      connect: async () => ({ accounts: (await getAccounts()) as never, chainId }),
      disconnect: async () => undefined,
      getAccounts,
      getChainId: async () => chainId,
      getProvider: () => wallet,
      isAuthorized: async () => true,
      async switchChain(wanted) {
        await (await wallet).switchChain(wanted.chainId as ChainId)
        return chains.find(({ id }) => id === wanted.chainId) ?? chains[0]
      },
      onAccountsChanged: ignore,
      onChainChanged: ignore,
      onDisconnect: ignore,
    }
  })
}
