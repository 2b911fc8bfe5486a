import type { Address } from '../../../market/address.ts'
import type { ChainId } from '../../../market/networks.ts'
import { lazyImport } from '../../../trading/lazy-import.ts'
import { ensureSafe } from './sandbox-controls.ts'

/** The owner's Safe, and the code that drives it. */
export async function loadSafe(chainId: ChainId, owner: Address) {
  const [safe, { createSafeWallet }] = await Promise.all([
    ensureSafe(chainId, owner),
    lazyImport(import('../../../trading/wallet/safe-wallet.ts')),
  ])
  return { safe, createSafeWallet }
}
