import { bytesToHex, domainSeparator, encodeFunctionData, pad, parseAbi, zeroAddress, zeroHash } from 'viem'
import { type Address, sameAddress } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import { asErc20 } from '../../market/tokens.ts'
import { type Call, readContract, readMany } from '../chain/read.ts'
import { buildAppData } from '../order/app-data.ts'
import { type OrderTerms, settlementDomain } from '../order/order.ts'
import type { SafeSetUp } from '../order/payer.ts'
import type { Schedule } from '../order/proposal.ts'
import { getStartTime, startsLater } from '../order/start.ts'
import type { SafeStep } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import type { ConditionalOrder } from '../wallet/outbox.ts'
import type { Transaction } from '../wallet/transactions.ts'
import type { Signer } from '../wallet/wallet.ts'
import { composableCow, conditionalOrderId, twapOrder } from './composable-cow.ts'
import { notDeployed } from './not-deployed.ts'
import { checkSwapGuard } from './swap-guard.ts'

const safeAbi = parseAbi([
  'function getThreshold() view returns (uint256)',
  'function setFallbackHandler(address handler)',
  'function setDomainVerifier(bytes32 domainSeparator, address verifier)',
  'function domainVerifiers(address safe, bytes32 domainSeparator) view returns (address)',
])

const probeAbi = parseAbi([
  'function supportsInterface(bytes4 id) view returns (bool)',
  'function getValue(bytes data) view returns (bytes32)',
])
const ERC165 = '0x01ffc9a7'

/** How far a Safe is set up to let ComposableCoW sign for it. Undefined for a contract that is no Safe. */
export async function readSafeSetUp(venue: Venue, address: Address): Promise<SafeSetUp | undefined> {
  const verifiers = {
    abi: safeAbi,
    functionName: 'domainVerifiers',
    args: [address, getDomainSeparator(venue)],
  } as const
  const [threshold, verifier, guard, registry, handler, factory, fallbackHandler] = await readMany(venue, [
    { address, abi: safeAbi, functionName: 'getThreshold' },
    // Only the extensible fallback handler answers this.
    { address, ...verifiers },
    { ...composableCow, functionName: 'swapGuards', args: [address] },
    // Any read will do for these four: an address with no code answers none.
    { ...composableCow, functionName: 'singleOrders', args: [address, zeroHash] },
    { address: TWAP_CONTRACTS.handler, abi: probeAbi, functionName: 'supportsInterface', args: [ERC165] },
    { address: TWAP_CONTRACTS.timestampFactory, abi: probeAbi, functionName: 'getValue', args: ['0x'] },
    { address: TWAP_CONTRACTS.safeFallbackHandler, ...verifiers },
  ])
  if (threshold.status === 'failure') return undefined
  const needed = { composableCow: registry, handler, timestampFactory: factory, safeFallbackHandler: fallbackHandler }
  return {
    hasHandler: verifier.status === 'success',
    hasVerifier: sameAddress(verifier.result, composableCow.address),
    swapGuard: guard.result === zeroAddress ? undefined : guard.result,
    missingContract: Object.entries(needed).find(([, { status }]) => status === 'failure')?.[0],
  }
}

export async function safeTransaction({ venue, wallet }: Signer, step: SafeStep): Promise<Transaction> {
  const safe = wallet.address
  if (step.type === 'createTwap') return creation(venue, safe, step)
  const data =
    step.type === 'setFallbackHandler'
      ? encodeFunctionData({ abi: safeAbi, functionName: step.type, args: [TWAP_CONTRACTS.safeFallbackHandler] })
      : encodeFunctionData({
          abi: safeAbi,
          functionName: step.type,
          args: [getDomainSeparator(venue), composableCow.address],
        })
  const flag = step.type === 'setFallbackHandler' ? 'hasHandler' : 'hasVerifier'
  return { call: { to: safe, data }, tookEffect: async () => !!(await readSafeSetUp(venue, safe))?.[flag] }
}

async function creation(
  venue: Venue,
  safe: Address,
  { terms, schedule: stated }: { terms: OrderTerms; schedule: Schedule },
): Promise<Transaction> {
  // The contract knows no delay, only a time.
  const schedule = startsLater(stated) ? { ...stated, startsAt: getStartTime(stated, venue.clock.now()) } : stated
  const { intervalSeconds, parts, startsAt } = schedule
  const salt = bytesToHex(crypto.getRandomValues(new Uint8Array(32)))
  // A part's uid hashes the appData but not the salt. Without it there, like schedules would share their parts.
  const salted = { intervalSeconds, parts, salt, start: startsAt ?? 0 }
  const { hash, document } = buildAppData(venue, { ...terms.details, schedule: salted })
  const order = scheduleOrder(terms, schedule, { safe, appData: hash, salt })

  const setUp = await readSafeSetUp(venue, safe)
  if (setUp?.missingContract) throw notDeployed(setUp.missingContract, venue.network)
  if (setUp?.swapGuard) await checkSwapGuard(venue, setUp.swapGuard, order)
  // The watch-tower posts parts by hash alone, so the orderbook must have the document first.
  await venue.orderbook.uploadAppData(hash, document)

  const id = conditionalOrderId(order)
  // A schedule is no order, so its id is padded out to stand in for a uid.
  const places = {
    uid: pad(id, { size: 56 }),
    validTo: (startsAt ?? venue.clock.now()) + terms.validForSeconds,
    conditionalOrder: order,
  }
  return { places, call: creationCall(order, schedule), tookEffect: () => isScheduleLive(venue, safe, id) }
}

export function scheduleOrder(
  terms: OrderTerms,
  schedule: Schedule,
  { safe, appData, salt }: { safe: Address; appData: Hex; salt: Hex },
): ConditionalOrder {
  const input = {
    sellToken: asErc20(terms.sellToken).address,
    buyToken: terms.buyToken.address,
    // The zero address stands for the Safe, and is the only receiver that a `ReceiverLock` passes.
    receiver: terms.receiver && !sameAddress(terms.receiver, safe) ? terms.receiver : zeroAddress,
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

function getDomainSeparator(venue: Venue): Hex {
  return domainSeparator({ domain: settlementDomain(venue) })
}
