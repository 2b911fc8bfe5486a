import { useMemo } from 'react'
import { numberToHex } from 'viem'
import { useConnection } from 'wagmi'
import type { ChainId } from '../../market/networks.ts'
import { lacksNetwork } from '../../trading/wallet/errors.ts'
import type { Wallet, WalletRequest } from '../../trading/wallet/wallet.ts'
import { openPrompts } from './open-prompts.ts'

const PROMPTING_METHODS = /^(eth_sign|eth_sendTransaction|wallet_sendCalls)/

/** Features reach this only through `useWalletRunner`. */
export function useWallet(): Wallet | undefined {
  const { status, address, connector } = useConnection()
  return useMemo(() => {
    if (status !== 'connected') return undefined
    async function request(call: WalletRequest) {
      const provider = (await connector?.getProvider()) as Pick<Wallet, 'request'>
      const answer = provider.request(call)
      return PROMPTING_METHODS.test(call.method) ? countPrompt(answer) : answer
    }
    async function switchChain(chainId: ChainId) {
      const throughWagmi = () => connector?.switchChain?.({ chainId })
      if (connector?.type !== 'injected') return throughWagmi()
      // wagmi hides a browser wallet's answer behind a wait for an event, which one that stays put never sends.
      const switching = request({ method: 'wallet_switchEthereumChain', params: [{ chainId: numberToHex(chainId) }] })
      return switching.catch((error) => (lacksNetwork(error) ? throughWagmi() : Promise.reject(error)))
    }
    return { address, request, switchChain }
  }, [status, address, connector])
}

function countPrompt<T>(answer: Promise<T>): Promise<T> {
  openPrompts.set(openPrompts.get() + 1)
  return answer.finally(() => openPrompts.set(openPrompts.get() - 1))
}
