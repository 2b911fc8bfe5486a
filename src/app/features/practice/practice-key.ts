import { generatePrivateKey, type PrivateKeyAccount, privateKeyToAccount } from 'viem/accounts'
import * as z from 'zod/mini'
import type { Hex } from '../../../trading/schemas.ts'
import { createSavedStore } from '../../state/saved-store.ts'

const keySchema = z.custom<Hex>((key) => typeof key === 'string' && /^0x(?!0{64}|f{31})[0-9a-f]{64}$/.test(key))

/** A throwaway key, made in this browser. Only Practice loads this file, so the key cannot sign in Live. */
export function practiceAccount(): PrivateKeyAccount {
  const store = createSavedStore<Hex | undefined>('practice.key', keySchema, undefined)
  const key = store.get() ?? generatePrivateKey()
  store.update(() => key)
  return privateKeyToAccount(key)
}
