import type { Address, Hex } from 'viem'
import type { Chain } from './chain.ts'

/** Returns a function that takes a contract's code away, or puts it back. Its storage stays. */
export function createCodeSwitch(chain: Chain) {
  const removed = new Map<Address, Hex>()

  /** Returns whether there is such a contract. */
  return async (address: Address, isPresent: boolean): Promise<boolean> => {
    const code = removed.get(address) ?? (await chain.client.getCode({ address }))
    if (!code) return false
    if (isPresent) removed.delete(address)
    else removed.set(address, code)
    await chain.rpc('anvil_setCode', address, isPresent ? code : '0x')
    chain.noteChange()
    await chain.mine()
    return true
  }
}
