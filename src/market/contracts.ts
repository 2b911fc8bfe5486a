import type { Address } from './address.ts'
import type { ChainId } from './networks.ts'

export interface Contracts {
  settlement: Address
  /** The spender that approvals name. */
  vaultRelayer: Address
  ethFlow: Address
}

/** CoW Protocol's production deployment, the same on every network. */
export const COW_CONTRACTS: Contracts = {
  settlement: '0x9008D19f58AAbD9eD0D60971565AA8510560ab41',
  vaultRelayer: '0xC92E8bdf79f0507f65a392b0ab4667716BFE0110',
  ethFlow: '0xbA3cB449bD2B4ADddBc894D8697F5170800EAdeC',
}

export const TWAP_CONTRACTS = {
  composableCow: '0xfdaFc9d1902f4e0b84f65F49f244b32b31013b74',
  handler: '0x6cF1e9cA41f7611dEf408122793c358a3d11E5a5',
  timestampFactory: '0x52eD56Da04309Aca4c3FECC595298d80C2f16BAc',
  safeFallbackHandler: '0x2f55e8b20D0B9FEFA187AA7d00B6Cbe563605bF5',
} as const

export const MULTICALL3 = '0xcA11bde05977b3631167028862bE2a173976CA11'

export function hooksTrampoline(chainId: ChainId): Address {
  return chainId === 100 ? '0x01DcB88678aedD0C4cC9552B20F4718550250574' : '0x60Bf78233f48eC42eE3F101b9a05eC7878728006'
}
