import { generatePrivateKey, type LocalAccount, privateKeyToAddress, signTypedData, toAccount } from 'viem/accounts'
import * as z from 'zod/mini'
import { lazyImport } from '../../../trading/lazy-import.ts'
import type { Hex } from '../../../trading/schemas.ts'
import { createSavedStore } from '../../state/saved-store.ts'

const keySchema = z.custom<Hex>((key) => typeof key === 'string' && /^0x(?!0{64}|f{31})[0-9a-f]{64}$/.test(key))

/** A throwaway key, made in this browser. Only Practice loads this file, so the key cannot sign in Live. */
export function getPracticeAccount(): LocalAccount {
  const store = createSavedStore<Hex | undefined>('practice.key', keySchema, undefined)
  const privateKey = store.get() ?? generatePrivateKey()
  store.update(() => privateKey)
  // An order needs only typed data signed. The code for transactions is several times larger.
  const full = async () => (await lazyImport(import('./full-account.ts'))).createFullAccount(privateKey)
  return toAccount({
    address: privateKeyToAddress(privateKey),
    signTypedData: (typedData) => signTypedData({ ...typedData, privateKey }),
    signMessage: async (message) => (await full()).signMessage(message),
    signTransaction: async (transaction, options) => (await full()).signTransaction(transaction, options),
  })
}
