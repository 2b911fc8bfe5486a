import { size, zeroAddress } from 'viem'
import type { Address } from '../../market/address.ts'
import type { Token } from '../../market/tokens.ts'
import { readFunds } from '../chain/funds.ts'
import type { Deployment } from '../deployment.ts'
import { message } from '../message.ts'
import { ERC20_BALANCES, orderUid } from '../order/order.ts'
import { foreignReceiver, hasSignedDocument } from '../order/order-state.ts'
import { planApproval } from '../order/plan-steps.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Pair } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { presignature } from '../wallet/presignature.ts'
import { approval, approvalReset } from '../wallet/token-transactions.ts'
import { transact } from '../wallet/transactions.ts'
import type { Signer } from '../wallet/wallet.ts'
import type { Fillability } from './fillability.ts'

const MOST_BELOW_MARKET_BPS = 300

/** Raises the allowance to cover one order and the others that rest on it. */
export async function approveOrder(
  signer: Signer,
  token: Token,
  { needed, ...rest }: { needed: bigint; committed: bigint; unlimitedApproval: boolean },
): Promise<void> {
  const funds = await readFunds(signer.venue, signer.wallet.address, token)
  for (const step of planApproval(token, needed, { funds, ...rest })) {
    const total = needed + rest.committed
    await transact(signer, [
      step.type === 'approve' ? approval(signer, token, step.amount, total) : approvalReset(signer, token),
    ])
  }
}

/**
 * A stranger can post an unsigned order in anyone's name. Confirming is offered only for one that could not rob the
 * account: it pays the owner, in a token that we know, at about the market price or better.
 */
export function isPlausiblyOwn(
  order: PlacedOrder,
  { sellToken, buyToken }: Pair,
  { priceGapBps }: Fillability,
): boolean {
  const isFair = priceGapBps !== undefined && priceGapBps >= -MOST_BELOW_MARKET_BPS
  return isFair && !foreignReceiver(order) && sellToken.origin === 'core' && buyToken.origin === 'core'
}

/** A presignature signs a uid. The terms listed beside it are only the orderbook's word until they hash to it. */
export function isAsListed(deployment: Deployment, owner: Address, order: PlacedOrder): boolean {
  const { receiver, appData } = order
  const fields = { ...order, receiver: receiver ?? zeroAddress, feeAmount: 0n, ...ERC20_BALANCES }
  return size(appData) === 32 && hasSignedDocument(order) && orderUid(deployment, fields, owner) === order.uid
}

export async function presign(signer: Signer, order: PlacedOrder): Promise<void> {
  const { venue, wallet } = signer
  if (!isAsListed(venue, wallet.address, order)) {
    throw new TradeError(message('notAsListed'))
  }
  await transact(signer, [presignature(venue, order.uid)])
}
