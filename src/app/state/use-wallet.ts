import { useMemo } from 'react'
import { useConnection } from 'wagmi'
import type { Wallet, WalletRequest } from '../../trading/wallet/wallet.ts'
import { createStore } from './store.ts'

const PROMPTING_METHODS = /^(eth_sign|eth_sendTransaction|wallet_sendCalls)/

/** How many prompts the wallet has yet to answer. */
export const openPrompts = createStore(0)

export function useWallet(): Wallet | undefined {
  const { status, address, connector } = useConnection()
  return useMemo(() => {
    if (status !== 'connected') return undefined
    return {
      address,
      async request(request) {
        const provider = (await connector.getProvider()) as { request(request: WalletRequest): Promise<unknown> }
        const answer = provider.request(request)
        return PROMPTING_METHODS.test(request.method) ? counted(answer) : answer
      },
      switchChain: async (chainId) => connector.switchChain?.({ chainId }),
    }
  }, [status, address, connector])
}

function counted<T>(answer: Promise<T>): Promise<T> {
  openPrompts.set(openPrompts.get() + 1)
  return answer.finally(() => openPrompts.set(openPrompts.get() - 1))
}
