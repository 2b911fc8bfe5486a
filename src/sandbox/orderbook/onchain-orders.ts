import { type Address, encodeFunctionData, type Hex, hexToBigInt, hexToNumber, keccak256, slice, toHex } from 'viem'
import { ethFlowAbi } from '../chain/abis.ts'
import { lower } from '../input.ts'
import { hookGas, hookInteractions, resolveAppData } from './app-data.ts'
import type { Venue } from './book.ts'
import { checkTerms } from './check-terms.ts'
import type { Order, Terms } from './order.ts'
import { quoteForOrder } from './quote.ts'
import { unlessRefused } from './refusal.ts'
import { orderUid } from './signatures.ts'

/** An order as contracts write it, with its words hashed. */
type OrderStruct = Omit<Terms, HexField> & Record<HexField, Hex>
type HexField = 'receiver' | 'kind' | 'sellTokenBalance' | 'buyTokenBalance'

export function termsOf(struct: OrderStruct): Terms {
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
export function ethFlowOrder(
  venue: Venue,
  holder: Address,
  event: { sender: Address; order: OrderStruct; data: Hex },
): Order {
  const { chain, book } = venue
  const owner = lower(holder)
  const terms = termsOf(event.order)
  const uid = orderUid(chain.id, terms, owner)
  const quoteId = Number(hexToBigInt(slice(event.data, 0, 8), { signed: true }))
  const appData = unlessRefused(() => resolveAppData(book, terms.appData))
  const { pre, post } = hookInteractions(chain.id, appData)
  const wrapAll = {
    target: owner,
    value: 0n,
    callData: encodeFunctionData({ abi: ethFlowAbi, functionName: 'wrapAll' }),
  }
  return {
    uid,
    owner,
    terms,
    signingScheme: 'eip1271',
    signature: '0x',
    appData,
    interactions: { pre: [wrapAll, ...pre], post },
    created: chain.date(),
    quote: quoteForOrder(venue, terms, quoteId, hookGas(appData)),
    ethFlow: {
      user: lower(event.sender),
      validTo: hexToNumber(slice(event.data, 8, 12)),
      placementError: placementError(venue, terms),
    },
    stage: 'scheduled',
    charges: new Map(),
    onChain: book.onChain(uid),
  }
}

function placementError({ chain }: Venue, terms: Terms): string | null {
  const passes = unlessRefused(() => {
    checkTerms(chain, terms, Infinity)
    return terms.buyAmount > 0n
  })
  if (!passes) return 'preValidationError'
  return terms.feeAmount > 0n ? 'nonZeroFee' : null
}
