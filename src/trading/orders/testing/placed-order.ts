import { zeroHash } from 'viem'
import { OWNER, token } from '../../testing/fixtures.ts'

/** An open limit order on Ethereum, 1 WETH for 4,200 USDC. A higher `number` is a newer order. */
export function placedOrder(changes = {}, number = 1) {
  return {
    uid: `0x${number.toString(16).padStart(112, '0')}`,
    owner: OWNER,
    sellToken: token('WETH').address,
    buyToken: token('USDC').address,
    kind: 'sell',
    sellAmount: 10n ** 18n,
    buyAmount: 4_200_000_000n,
    partiallyFillable: true,
    creationDate: 1_800_000_000 + number,
    validTo: 1_800_086_400 + number,
    appData: zeroHash,
    fullAppData: '{"metadata":{"orderClass":{"orderClass":"limit"}}}',
    signingScheme: 'eip712',
    status: 'open',
    executedSellAmountBeforeFees: 0n,
    executedBuyAmount: 0n,
    ...changes,
  }
}
