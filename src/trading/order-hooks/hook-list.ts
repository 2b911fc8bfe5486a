import { zeroAddress } from 'viem'
import { groupThousands } from '../../market/figures.ts'
import type { Deployment } from '../deployment.ts'
import { buildAppData, type Hook, type Hooks, withPreHook } from '../order/app-data.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './hook-message.ts'

export const MAX_APP_DATA_BYTES = 8192
export const MAX_ORDER_GAS = 8_000_000
/** The rest is for the trade itself, a permit and a contract's signature check. */
export const MAX_HOOK_GAS = 7_500_000

/** As long as the longest permit, which is added when the order is signed. */
const PERMIT_ROOM: Hook = {
  target: zeroAddress,
  callData: `0x${'00'.repeat(260)}`,
  gasLimit: '000000',
  dappId: ' '.repeat(40),
}

export type Position = keyof Hooks

/** A place among an order's hooks. Without an index, the end of the list. */
export interface Slot {
  position: Position
  index?: number
}

export function listHooks(hooks: Hooks | undefined): Hook[] {
  return [...(hooks?.pre ?? []), ...(hooks?.post ?? [])]
}

/** Puts a hook in a slot or, given none, empties the slot. Undefined once no hook is left. */
export function withSlot(hooks: Hooks | undefined, { position, index }: Slot, hook?: Hook): Hooks | undefined {
  const before = hooks?.[position] ?? []
  const list = before.toSpliced(index ?? before.length, 1, ...(hook ? [hook] : []))
  const next = { ...hooks, [position]: list.length > 0 ? list : undefined }
  return listHooks(next).length > 0 ? next : undefined
}

/** Refuses now what the orderbook would refuse only after the order is signed. */
export function checkLimits(deployment: Pick<Deployment, 'appCode' | 'partnerFee'>, hooks: Hooks | undefined): void {
  const gas = listHooks(hooks).reduce((sum, { gasLimit }) => sum + BigInt(gasLimit), 0n)
  if (gas > MAX_HOOK_GAS) {
    const asked = groupThousands(String(gas))
    throw new TradeError(message('hooksOverGas', { asked, most: groupThousands(String(MAX_HOOK_GAS)) }))
  }
  const { document } = buildAppData(deployment, {
    orderClass: 'market',
    slippage: { bps: 10_000, automatic: false },
    replaces: `0x${'00'.repeat(56)}`,
    hooks: withPreHook(hooks, PERMIT_ROOM),
  })
  const excess = new TextEncoder().encode(document).length - MAX_APP_DATA_BYTES
  if (excess > 0) {
    const bytes = groupThousands(String(Math.ceil(excess / 2)))
    throw new TradeError(message('hooksTooLong', { bytes }))
  }
}
