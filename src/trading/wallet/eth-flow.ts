import { encodeFunctionData, parseEventLogs, slice, type TransactionReceipt, zeroAddress } from 'viem'
import { sameAddress } from '../../market/address.ts'
import { ethFlowAbi } from '../chain/protocol-abis.ts'
import { fromChain, readContract } from '../chain/read.ts'
import { buildOrder, type Order, type OrderFields, type OrderTerms, orderUid } from '../order/order.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { type Dispatch, type Outbox, recordedWhile } from './outbox.ts'
import { awaitTransaction, send, type Transaction } from './transactions.ts'
import type { Signer } from './wallet.ts'

/** The contract hashes this in place of the person's deadline. */
const NEVER = 0xffffffff
const INVALIDATED = '0xffffffffffffffffffffffffffffffffffffffff'
const MAX_REPEATS = 50

/** Sells the native coin by sending it to the eth-flow contract, which places the order. Gives the order's uid. */
export async function depositOrder(signer: Signer, terms: OrderTerms, outbox: Outbox): Promise<Hex> {
  const { venue, wallet } = signer
  const { uid, fields, appData } = await unusedOrder(signer, terms)
  await venue.orderbook.uploadAppData(appData.hash, appData.document)

  const args = [{ ...fields, quoteId: BigInt(terms.quoteId ?? 0) }] as const
  const transaction: Transaction = {
    call: {
      to: venue.contracts.ethFlow,
      data: encodeFunctionData({ abi: ethFlowAbi, functionName: 'createOrder', args }),
      value: fields.sellAmount,
    },
    tookEffect: async () => sameAddress(await depositorOf(venue, uid), wallet.address),
  }
  const dispatch: Dispatch = { uid, validTo: fields.validTo }
  const placedUid = await recordedWhile(outbox, dispatch, async () => {
    dispatch.txHash = await send(signer, transaction.call)
    outbox.put({ ...dispatch, isUnconfirmed: true })
    const receipt = await awaitTransaction(signer, dispatch.txHash, transaction)
    return receipt ? placedUidOf(venue, receipt, fields) : uid
  })
  outbox.remove(uid)
  outbox.put({ ...dispatch, uid: placedUid })
  return placedUid
}

/** Cancels an open eth-flow order or refunds an expired one. Either way the unsold coins go back to the owner. */
export function withdrawal(venue: Venue, order: PlacedOrder): Transaction {
  const args = [{ ...order, receiver: order.receiver ?? order.owner, feeAmount: 0n, quoteId: 0n }] as const
  return {
    call: {
      to: venue.contracts.ethFlow,
      data: encodeFunctionData({ abi: ethFlowAbi, functionName: 'invalidateOrder', args }),
    },
    tookEffect: async () => sameAddress(await depositorOf(venue, order.uid), INVALIDATED),
  }
}

/** The deadline is not hashed, so a repeated trade would collide with the first. Its appData tells them apart. */
async function unusedOrder({ venue, wallet }: Signer, terms: OrderTerms): Promise<Order> {
  for (let repeat = 0; repeat < MAX_REPEATS; repeat++) {
    const order = buildOrder(
      venue,
      { ...terms, details: { ...terms.details, repeat } },
      wallet.address,
      venue.clock.now(),
    )
    const uid = ethFlowUid(venue, order.fields)
    if ((await fromChain(venue, depositorOf(venue, uid))) === zeroAddress) return { ...order, uid }
  }
  throw new TradeError('You have placed this very order many times. Change the amount a little.')
}

function ethFlowUid(venue: Venue, fields: OrderFields): Hex {
  return orderUid(venue, { ...fields, validTo: NEVER }, venue.contracts.ethFlow)
}

function placedUidOf(venue: Venue, { logs }: TransactionReceipt, sent: OrderFields): Hex {
  const ownLogs = logs.filter(({ address }) => sameAddress(address, venue.contracts.ethFlow))
  const [event] = parseEventLogs({ abi: ethFlowAbi, eventName: 'OrderPlacement', logs: ownLogs })
  if (!event) throw new TradeError('The transaction placed no order. Check it in your wallet before you try again.')
  // The event holds these three as hashes, and eth-flow allows only the values that were sent.
  const { kind, sellTokenBalance, buyTokenBalance } = sent
  return ethFlowUid(venue, { ...event.args.order, kind, sellTokenBalance, buyTokenBalance })
}

async function depositorOf({ rpc, contracts }: Venue, uid: Hex) {
  const args = [slice(uid, 0, 32)] as const
  const [owner] = await readContract(rpc, { address: contracts.ethFlow, abi: ethFlowAbi, functionName: 'orders', args })
  return owner
}
