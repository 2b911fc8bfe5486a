import { encodeFunctionData, parseEventLogs, slice, type TransactionReceipt, zeroAddress } from 'viem'
import { type Address, sameAddress } from '../../market/address.ts'
import { ethFlowAbi } from '../chain/protocol-abis.ts'
import { fromChain, readContract } from '../chain/read.ts'
import { ERC20_BALANCES, type Order, type OrderFields, orderUid } from '../order/order.ts'
import { ethFlowHolder, ownerInUid } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import { TradeError } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { message } from './transaction-message.ts'
import { outcomeUnknown, type Transaction } from './transactions.ts'
import type { Signer } from './wallet.ts'

/** The contract hashes this in place of the person's deadline. */
const NEVER = 0xffffffff
const INVALIDATED = '0xffffffffffffffffffffffffffffffffffffffff'
const MAX_REPEATS = 50

/** Sells the native coin by sending it to the eth-flow contract, which places the order. `alongside` go in its batch. */
export async function deposit(
  { venue }: Signer,
  toOrder: (repeat: number) => Order,
  alongside: readonly Hex[],
): Promise<Transaction> {
  const { uid, fields, appData, quoteId = 0 } = await unusedOrder(venue, toOrder, alongside)
  await venue.orderbook.uploadAppData(appData.hash, appData.document)
  const args = [{ ...fields, quoteId: BigInt(quoteId) }] as const
  return {
    call: {
      to: venue.contracts.ethFlow,
      data: encodeFunctionData({ abi: ethFlowAbi, functionName: 'createOrder', args }),
      value: fields.sellAmount,
    },
    tookEffect: () => wasDeposited(venue, uid),
    checkReceipt: (receipt) => checkPlacement(venue, receipt, uid),
    places: { uid, validTo: fields.validTo },
  }
}

/** Also once it has been refunded. */
export async function wasDeposited(venue: Venue, uid: Hex): Promise<boolean> {
  return (await readDepositor(venue, uid)) !== zeroAddress
}

/** A wallet may change what it is given to send. */
function checkPlacement(venue: Venue, { logs }: TransactionReceipt, uid: Hex): void {
  const ownLogs = logs.filter(({ address }) => sameAddress(address, venue.contracts.ethFlow))
  const events = parseEventLogs({ abi: ethFlowAbi, eventName: 'OrderPlacement', logs: ownLogs })
  // The event holds these three as hashes, and eth-flow allows no other values.
  const fixed = { kind: 'sell', ...ERC20_BALANCES } as const
  if (events.some(({ args }) => ethFlowUid(venue, { ...args.order, ...fixed }) === uid)) return
  throw outcomeUnknown(message('orderNotInTransaction'))
}

/** Cancels an open eth-flow order or refunds an expired one. Either way the unsold coins go back to the owner. */
export function withdrawal(venue: Venue, order: PlacedOrder): Transaction {
  const holder = ethFlowHolder(venue, order)
  if (!holder) throw new TradeError(message('unknownHolder'))
  const args = [
    { ...order, receiver: order.receiver ?? order.owner, feeAmount: order.feeAmount ?? 0n, quoteId: 0n },
  ] as const
  return {
    call: { to: holder, data: encodeFunctionData({ abi: ethFlowAbi, functionName: 'invalidateOrder', args }) },
    tookEffect: async () => sameAddress(await readDepositor(venue, order.uid), INVALIDATED),
  }
}

/** The deadline is not hashed, so a repeated trade would collide with the first. Its appData tells them apart. */
async function unusedOrder(
  venue: Venue,
  toOrder: (repeat: number) => Order,
  alongside: readonly Hex[],
): Promise<Order> {
  for (let repeat = 0; repeat < MAX_REPEATS; repeat++) {
    const order = toOrder(repeat)
    const uid = ethFlowUid(venue, order.fields)
    if (!alongside.includes(uid) && !(await fromChain(venue, wasDeposited(venue, uid)))) return { ...order, uid }
  }
  throw new TradeError(message('repeatedTooOften'))
}

function ethFlowUid(venue: Venue, fields: OrderFields): Hex {
  return orderUid(venue, { ...fields, validTo: NEVER }, venue.contracts.ethFlow)
}

async function readDepositor({ rpc }: Venue, uid: Hex): Promise<Address> {
  const read = { address: ownerInUid(uid), abi: ethFlowAbi, functionName: 'orders', args: [slice(uid, 0, 32)] } as const
  const [owner] = await readContract(rpc, read)
  return owner
}
