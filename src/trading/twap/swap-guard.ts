import { keccak256, parseAbi, stringToHex, zeroAddress } from 'viem'
import type { Address } from '../../market/address.ts'
import { readMany } from '../chain/read.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import type { ConditionalOrder } from '../wallet/outbox.ts'
import { conditionalOrderId, decodeTwap, PARAMS_STRUCT } from './composable-cow.ts'
import { message } from './schedule-message.ts'

const guardAbi = parseAbi([
  PARAMS_STRUCT,
  'struct Order { address sellToken; address buyToken; address receiver; uint256 sellAmount; uint256 buyAmount; uint32 validTo; bytes32 appData; uint256 feeAmount; bytes32 kind; bool partiallyFillable; bytes32 sellTokenBalance; bytes32 buyTokenBalance; }',
  'function verify(Order order, bytes32 ctx, Params params, bytes offchainInput) view returns (bool)',
])

const SELL = keccak256(stringToHex('sell'))
const ERC20 = keccak256(stringToHex('erc20'))

/** ComposableCoW creates any schedule, and asks the Safe's guard only as each part trades. So it is asked here first. */
export async function checkSwapGuard(venue: Venue, guard: Address, order: ConditionalOrder): Promise<void> {
  const input = decodeTwap(order.staticInput)
  function firstPartPaying(receiver: Address) {
    const part = {
      sellToken: input.sellToken,
      buyToken: input.buyToken,
      receiver,
      sellAmount: input.partSellAmount,
      buyAmount: input.minPartLimit,
      validTo: (Number(input.t0) || venue.clock.now()) + Number(input.t) - 1,
      appData: input.appData,
      feeAmount: 0n,
      kind: SELL,
      partiallyFillable: false,
      sellTokenBalance: ERC20,
      buyTokenBalance: ERC20,
    }
    const args = [part, conditionalOrderId(order), order, '0x'] as const
    return { address: guard, abi: guardAbi, functionName: 'verify', args } as const
  }
  const [asStated, toItself] = await readMany(venue, [firstPartPaying(input.receiver), firstPartPaying(zeroAddress)])
  if (asStated.result) return
  throw new TradeError(toItself.result ? message('swapGuardRefusesRecipient') : message('swapGuardRefuses', { guard }))
}
