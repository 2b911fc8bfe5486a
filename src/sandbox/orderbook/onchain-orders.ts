import { type Address, encodeFunctionData, type Hex, hexToBigInt, hexToNumber, keccak256, slice, toHex } from 'viem'
import { ethFlowAbi } from '../chain/abis.ts'
import type { Exchange } from '../exchange.ts'
import { lower } from '../input.ts'
import { getHookGas, resolveAppData } from './app-data.ts'
import { checkTerms } from './check-terms.ts'
import { createOrder } from './create-order.ts'
import { getOrderQuote } from './quote.ts'
import { unlessRefused } from './refusal.ts'
import type { Terms } from './requests.ts'
import type { StoredOrder } from './stored-order.ts'

/** An order as contracts write it, with its words hashed. */
type OrderStruct = Omit<Terms, HexField> & Record<HexField, Hex>
type HexField = 'receiver' | 'kind' | 'sellTokenBalance' | 'buyTokenBalance'

export function parseOrderStruct(struct: OrderStruct): Terms {
  const balance = (hashed: string) => (hashed === keccak256(toHex('erc20')) ? 'erc20' : 'internal')
  return {
    ...struct,
    sellToken: lower(struct.sellToken),
    buyToken: lower(struct.buyToken),
    receiver: lower(struct.receiver),
    kind: struct.kind === keccak256(toHex('sell')) ? 'sell' : 'buy',
    sellTokenBalance: balance(struct.sellTokenBalance),
    buyTokenBalance: balance(struct.buyTokenBalance),
  }
}

/** The order that an `OrderPlacement` event announces. It cannot be refused, only marked as unfit for auctions. */
export function createEthFlowOrder(
  exchange: Exchange,
  holder: Address,
  event: { sender: Address; order: OrderStruct; data: Hex },
): StoredOrder {
  const owner = lower(holder)
  const terms = parseOrderStruct(event.order)
  const quoteId = Number(hexToBigInt(slice(event.data, 0, 8), { signed: true }))
  const appData = unlessRefused(() => resolveAppData(exchange.book.documents, terms.appData))
  const order = createOrder(exchange, { owner, terms, signingScheme: 'eip1271', signature: '0x', appData })
  const wrapAll = encodeFunctionData({ abi: ethFlowAbi, functionName: 'wrapAll' })
  order.interactions.pre.unshift({ target: owner, value: 0n, callData: wrapAll })
  return {
    ...order,
    quote: getOrderQuote(exchange, terms, { quoteId, extraGas: getHookGas(appData) }),
    ethFlow: {
      user: lower(event.sender),
      validTo: hexToNumber(slice(event.data, 8, 12)),
      placementError: getPlacementError(exchange, terms),
    },
  }
}

function getPlacementError({ chain }: Exchange, terms: Terms): string | null {
  const passes = unlessRefused(() => {
    checkTerms(chain, terms, { maxValidity: Infinity })
    return terms.buyAmount > 0n
  })
  if (!passes) return 'preValidationError'
  return terms.feeAmount > 0n ? 'nonZeroFee' : null
}
