import { type LocalAccount, privateKeyToAccount } from 'viem/accounts'
import type { Hex } from '../../../trading/schemas.ts'

/** In a file of its own, because importing `viem/accounts` on demand would bring all of it. */
export function createFullAccount(privateKey: Hex): LocalAccount {
  return privateKeyToAccount(privateKey)
}
