import { domainSeparator, encodeFunctionData, numberToHex, pad, parseAbi } from 'viem'
import { type Address, sameAddress } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { asErc20 } from '../../market/tokens.ts'
import { type Call, readContract, readMany } from '../chain/read.ts'
import { buildAppData } from '../order/app-data.ts'
import { type OrderTerms, settlementDomain } from '../order/order.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import type { Transaction } from '../wallet/transactions.ts'
import type { Signer } from '../wallet/wallet.ts'
import { type ConditionalOrder, composableCow, conditionalOrderId, twapOrder } from './composable-cow.ts'
import type { SafeStep } from './plan.ts'
import type { Schedule } from './schedule.ts'

const safeAbi = parseAbi([
  'function getThreshold() view returns (uint256)',
  'function setFallbackHandler(address handler)',
  'function setDomainVerifier(bytes32 domainSeparator, address verifier)',
  'function domainVerifiers(address safe, bytes32 domainSeparator) view returns (address)',
])

/** How far a Safe is set up to let ComposableCoW sign for it. */
export interface SafeSetUp {
  hasHandler: boolean
  hasVerifier: boolean
}

/** Undefined for a contract that is no Safe. */
export async function readSafeSetUp(venue: Venue, address: Address): Promise<SafeSetUp | undefined> {
  const [threshold, verifier] = await readMany(venue, [
    { address, abi: safeAbi, functionName: 'getThreshold' },
    // Only the extensible fallback handler answers this.
    { address, abi: safeAbi, functionName: 'domainVerifiers', args: [address, separatorOf(venue)] },
  ])
  if (threshold.status === 'failure') return undefined
  return { hasHandler: verifier.status === 'success', hasVerifier: sameAddress(verifier.result, composableCow.address) }
}

export async function safeTransaction({ venue, wallet }: Signer, step: SafeStep): Promise<Transaction> {
  const safe = wallet.address
  if (step.type === 'createTwap') {
    // The watch-tower posts parts by hash alone, so the orderbook must have the document first.
    const { hash, document } = buildAppData(venue, step.terms.details)
    await venue.orderbook.uploadAppData(hash, document)
    const order = scheduleOrder(step.terms, step.schedule, {
      safe,
      appData: hash,
      salt: numberToHex(Date.now(), { size: 32 }),
    })
    const id = conditionalOrderId(order)
    // A schedule is no order, so its id is padded out to stand in for a uid.
    const places = {
      uid: pad(id, { size: 56 }),
      validTo: (step.schedule.startsAt ?? venue.clock.now()) + step.terms.validForSeconds,
      conditionalOrder: order,
    }
    return { places, call: creationCall(order, step.schedule), tookEffect: () => isScheduleLive(venue, safe, id) }
  }
  const data =
    step.type === 'setFallbackHandler'
      ? encodeFunctionData({ abi: safeAbi, functionName: step.type, args: [TWAP_CONTRACTS.safeFallbackHandler] })
      : encodeFunctionData({ abi: safeAbi, functionName: step.type, args: [separatorOf(venue), composableCow.address] })
  const flag = step.type === 'setFallbackHandler' ? 'hasHandler' : 'hasVerifier'
  return { call: { to: safe, data }, tookEffect: async () => !!(await readSafeSetUp(venue, safe))?.[flag] }
}

export function scheduleOrder(
  terms: OrderTerms,
  schedule: Schedule,
  { safe, appData, salt }: { safe: Address; appData: Hex; salt: Hex },
): ConditionalOrder {
  const input = {
    sellToken: asErc20(terms.sellToken).address,
    buyToken: terms.buyToken.address,
    receiver: terms.receiver ?? safe,
    partSellAmount: schedule.partSellAmount,
    minPartLimit: schedule.partBuyAmount,
    t0: BigInt(schedule.startsAt ?? 0),
    n: BigInt(schedule.parts),
    t: BigInt(schedule.intervalSeconds),
    span: 0n,
    appData,
  }
  return twapOrder(input, salt)
}

/** With no start time, the factory records the time at which the Safe executes this, however long its owners take. */
export function creationCall(order: ConditionalOrder, { startsAt }: Schedule): Call {
  const { abi, address } = composableCow
  const data = startsAt
    ? encodeFunctionData({ abi, functionName: 'create', args: [order, true] })
    : encodeFunctionData({
        abi,
        functionName: 'createWithContext',
        args: [order, TWAP_CONTRACTS.timestampFactory, '0x', true],
      })
  return { to: address, data }
}

export function removal(venue: Venue, safe: Address, id: Hex): Transaction {
  return {
    call: {
      to: composableCow.address,
      data: encodeFunctionData({ abi: composableCow.abi, functionName: 'remove', args: [id] }),
    },
    tookEffect: async () => !(await isScheduleLive(venue, safe, id)),
  }
}

export function isScheduleLive({ rpc }: Venue, safe: Address, id: Hex): Promise<boolean> {
  return readContract(rpc, { ...composableCow, functionName: 'singleOrders', args: [safe, id] })
}

function separatorOf(venue: Venue): Hex {
  return domainSeparator({ domain: settlementDomain(venue) })
}
