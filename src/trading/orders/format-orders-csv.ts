import type { Address } from '../../market/address.ts'
import { fromAtoms } from '../../market/amounts.ts'
import { type Network, networkById } from '../../market/networks.ts'
import type { Token } from '../../market/tokens.ts'
import type { BridgedOrder } from '../bridge/progress.ts'
import { type Message, message } from '../message.ts'
import { foreignReceiver, getOrderType, getSurplus } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { tokenOn } from '../trade.ts'
import { getTracked } from './crossing.ts'
import { isoTime } from './iso-time.ts'
import type { OrderTokens } from './order-tokens.ts'

/** Without it, Excel reads UTF-8 as a local code page. */
const BYTE_ORDER_MARK = '\uFEFF'

interface CsvOptions {
  network: Network
  tokens: OrderTokens
  format(said: Message): string
  /** By uid, for the orders that cross networks. */
  crossings?: ReadonlyMap<PlacedOrder['uid'], BridgedOrder>
}

/** RFC 4180, with exact decimals and times in UTC. The headings are names for programs, in any language. */
export function formatOrdersCsv(
  orders: readonly PlacedOrder[],
  { network, tokens, format, crossings }: CsvOptions,
): string {
  const symbol = (address: Address) => tokens.get(address)?.symbol ?? address
  const formatAtoms = (atoms: bigint, token?: Token) =>
    token ? fromAtoms(atoms, token) : format(message('atoms', { atoms: String(atoms) }))
  const amount = (atoms: bigint, address: Address) => formatAtoms(atoms, tokens.get(address))
  const feeToken = (order: PlacedOrder) =>
    order.executedFeeToken === order.buyToken ? order.buyToken : order.sellToken
  const surplusToken = (order: PlacedOrder) => tokenOn(order, getSurplus(order).side)
  const tracked = ({ uid }: PlacedOrder) => getTracked(crossings?.get(uid))

  const columns: Record<string, (order: PlacedOrder) => string | undefined> = {
    created: (order) => isoTime(order.creationDate),
    network: () => network.name,
    type: getOrderType,
    side: (order) => order.kind,
    status: (order) => format(message('orderStatus', { status: order.status })),
    sell_token: (order) => symbol(order.sellToken),
    sell_amount: (order) => amount(order.sellAmount, order.sellToken),
    buy_token: (order) => symbol(order.buyToken),
    buy_amount: (order) => amount(order.buyAmount, order.buyToken),
    sold: (order) => amount(order.executedSellAmountBeforeFees, order.sellToken),
    bought: (order) => amount(order.executedBuyAmount, order.buyToken),
    fee: (order) => amount(order.executedFee ?? 0n, feeToken(order)),
    fee_token: (order) => symbol(feeToken(order)),
    surplus: (order) => amount(getSurplus(order).amount, surplusToken(order)),
    surplus_token: (order) => symbol(surplusToken(order)),
    expires: (order) => isoTime(order.validTo),
    recipient: (order) => tracked(order)?.recipient ?? foreignReceiver(order) ?? order.owner,
    sell_token_address: (order) => order.sellToken,
    buy_token_address: (order) => order.buyToken,
    uid: (order) => order.uid,
    bridge_state: (order) => tracked(order)?.state ?? crossings?.get(order.uid)?.kind,
    destination_network: (order) => networkById(tracked(order)?.buyToken?.chainId)?.name,
    destination_token: (order) => tracked(order)?.buyToken?.symbol,
    delivered(order) {
      const { deliveredAmount, buyToken } = tracked(order) ?? {}
      return deliveredAmount === undefined ? undefined : formatAtoms(deliveredAmount, buyToken)
    },
    refunded(order) {
      const atoms = tracked(order)?.refundedAmount
      return atoms === undefined ? undefined : amount(atoms, order.buyToken)
    },
    deposit_address: (order) => tracked(order)?.support.depositAddress,
    fill_transaction: (order) => tracked(order)?.transactions.fill,
    delivery_transaction: (order) => tracked(order)?.transactions.delivery,
    refund_transaction: (order) => tracked(order)?.transactions.refund,
  }
  const rows = [
    Object.keys(columns),
    ...orders.map((order) => Object.values(columns).map((getCell) => getCell(order) ?? '')),
  ]
  return BYTE_ORDER_MARK + rows.map((row) => `${row.map(escapeCell).join(',')}\r\n`).join('')
}

/** A token names itself, and a spreadsheet runs a cell that starts like a formula. Some split cells at semicolons. */
function escapeCell(text: string): string {
  const inert = text.replace(/(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'")
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}
