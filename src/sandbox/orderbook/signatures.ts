import { type Address, concat, type Hex, hashMessage, hashTypedData, recoverAddress, toHex, zeroAddress } from 'viem'
import { COW_CONTRACTS } from '../../market/contracts.ts'
import { lower } from '../input.ts'
import { Refusal } from './refusal.ts'
import type { Terms } from './requests.ts'

const TYPES = {
  Order: [
    { name: 'sellToken', type: 'address' },
    { name: 'buyToken', type: 'address' },
    { name: 'receiver', type: 'address' },
    { name: 'sellAmount', type: 'uint256' },
    { name: 'buyAmount', type: 'uint256' },
    { name: 'validTo', type: 'uint32' },
    { name: 'appData', type: 'bytes32' },
    { name: 'feeAmount', type: 'uint256' },
    { name: 'kind', type: 'string' },
    { name: 'partiallyFillable', type: 'bool' },
    { name: 'sellTokenBalance', type: 'string' },
    { name: 'buyTokenBalance', type: 'string' },
  ],
  OrderCancellations: [{ name: 'orderUids', type: 'bytes[]' }],
  OrderCancellation: [{ name: 'orderUid', type: 'bytes' }],
} as const

function typedData(chainId: number) {
  const domain = { name: 'Gnosis Protocol', version: 'v2', chainId, verifyingContract: COW_CONTRACTS.settlement }
  return { domain, types: TYPES }
}

export function hashOrder(chainId: number, terms: Terms): Hex {
  const message = { ...terms, receiver: terms.receiver ?? zeroAddress }
  return hashTypedData({ ...typedData(chainId), primaryType: 'Order', message })
}

export function hashCancellations(chainId: number, orderUids: Hex[]): Hex {
  return hashTypedData({ ...typedData(chainId), primaryType: 'OrderCancellations', message: { orderUids } })
}

export function hashCancellation(chainId: number, orderUid: Hex): Hex {
  return hashTypedData({ ...typedData(chainId), primaryType: 'OrderCancellation', message: { orderUid } })
}

export function getOrderUid(chainId: number, terms: Terms, owner: Address): Hex {
  return lower(concat([hashOrder(chainId, terms), owner, toHex(terms.validTo, { size: 4 })]))
}

export const isEcdsa = (scheme: string) => scheme === 'eip712' || scheme === 'ethsign'

export async function recoverSigner(digest: Hex, scheme: 'eip712' | 'ethsign', signature: Hex): Promise<Address> {
  const hash = scheme === 'ethsign' ? hashMessage({ raw: digest }) : digest
  try {
    return lower(await recoverAddress({ hash, signature }))
  } catch {
    throw new Refusal('InvalidSignature', 'No signer can be recovered from the signature.')
  }
}
