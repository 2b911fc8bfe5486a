import { type ContractFunctionParameters, zeroAddress } from 'viem'
import { getBlock } from 'viem/actions'
import type { Address } from '../../market/address.ts'
import { MULTICALL3 } from '../../market/contracts.ts'
import { multicallAbi } from '../chain/abis.ts'
import { readMany } from '../chain/read.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import type { ConditionalOrder } from '../wallet/outbox.ts'
import {
  composableCow,
  conditionalOrderId,
  conditionalOrderIn,
  decodeTwap,
  decodeTwapInput,
  encodeConditionalOrder,
  type TwapInput,
} from './composable-cow.ts'
import { type LogSearch, searchCreationLogs } from './creation-logs.ts'
import { isPartOf, type SafeSchedule } from './safe-parts.ts'

const MOST_BLOCK_READS = 10

/** A schedule that is known to have been on chain. It is plain JSON, so that it can be saved. */
interface Creation {
  order: ConditionalOrder
  /** Removal wipes the recorded start from the contract, so it is kept here. */
  start?: number
  /** Known only from its log. */
  blockNumber?: number
}

interface KnownCreation extends Creation {
  id: Hex
  /** What `singleOrders` last said, and the chain's time when it did. */
  reading?: { isLive: boolean; at: number }
}

export interface SafeHistory {
  schedules: SafeSchedule[]
  /** False when a schedule may be missing, as when the RPC would not search back to the first block. */
  isComplete: boolean
  creations: KnownCreation[]
  search: LogSearch
}

/** ComposableCoW keeps only hashes, so a schedule's terms must come from one of these, or from its log. */
interface Sources {
  /** The account's orders: a part's signature carries its schedule. */
  orders?: readonly PlacedOrder[]
  /** What went to the wallet from here, which the Safe may never execute. */
  sent?: readonly ConditionalOrder[]
  /** What was found before a reload. */
  saved?: readonly Creation[]
  earlier?: SafeHistory
}

/** It throws only when the chain cannot be read at all. Logs add to what is known, and are never needed. */
export async function readSafeHistory(
  venue: Venue,
  safe: Address,
  { orders = [], sent = [], saved = [], earlier }: Sources = {},
): Promise<SafeHistory> {
  const posted = orders.flatMap(({ signingScheme, signature }) => {
    const order = signingScheme === 'eip1271' && signature && conditionalOrderIn(signature)
    return order ? [{ order }] : []
  })
  const known = joined([...posted, ...saved, ...(earlier?.creations ?? [])])
  const candidates = await confirmed(venue, safe, joined([...sent.map((order) => ({ order })), ...known]), canChange)
  // One that was only sent, and is not live, may be waiting for its owners: it is neither running nor cancelled.
  const created = candidates.filter(({ id, reading }) => reading?.isLive || known.some((one) => one.id === id))

  const { found, search, isComplete } = await searchCreationLogs(venue, safe, earlier?.search)
  const all = joined([...created, ...found])
  // The search may have used up the RPC's patience. What it found is then confirmed by the next read.
  const read = await confirmed(venue, safe, all, ({ reading }) => !reading).catch(() => all)
  const creations = await datedByBlock(venue, read)

  const schedules = creations.flatMap((creation) => toSchedule(safe, creation, orders) ?? [])
  return { schedules, isComplete: isComplete && schedules.length === creations.length, creations, search }
}

/** Joins what several sources say of each schedule, and leaves out other kinds of conditional order. */
function joined(creations: readonly Creation[]): KnownCreation[] {
  const byId = new Map<Hex, KnownCreation>()
  for (const creation of creations) {
    const input = decodeTwapInput(creation.order)
    if (!input) continue
    const id = conditionalOrderId(creation.order)
    const before = byId.get(id)
    byId.set(id, { ...before, ...creation, id, start: Number(input.t0) || creation.start || before?.start })
  }
  return [...byId.values()]
}

/** Asks ComposableCoW, in one request, about each that needs it. */
async function confirmed(
  venue: Venue,
  safe: Address,
  creations: KnownCreation[],
  needsReading: (creation: KnownCreation) => boolean,
): Promise<KnownCreation[]> {
  const asked = creations.filter(needsReading)
  if (asked.length === 0) return creations
  const reads: ContractFunctionParameters[] = [
    { address: MULTICALL3, abi: multicallAbi, functionName: 'getCurrentBlockTimestamp' },
    ...asked.flatMap(({ id }) => [
      { ...composableCow, functionName: 'singleOrders', args: [safe, id] },
      { ...composableCow, functionName: 'cabinet', args: [safe, id] },
    ]),
  ]
  const [time, ...answers] = await readMany(venue, reads)
  const at = Number(time?.result)
  return creations.map((creation) => {
    const index = asked.indexOf(creation)
    const [isLive, recorded] = [answers[index * 2]?.result, answers[index * 2 + 1]?.result]
    // A node that lags behind the last one would take a new schedule for a removed one.
    if (typeof isLive !== 'boolean' || at < (creation.reading?.at ?? 0)) return creation
    return { ...creation, start: creation.start ?? (Number(recorded) || undefined), reading: { isLive, at } }
  })
}

/** Until it has been read once after its end. */
function canChange({ order, start, reading }: KnownCreation): boolean {
  const { n, t } = decodeTwap(order.staticInput)
  return !start || !reading || reading.at < start + Number(n * t)
}

/** A start that removal has wiped was the time of the creating block. */
async function datedByBlock({ rpc }: Venue, creations: KnownCreation[]): Promise<KnownCreation[]> {
  const starts = new Map<Hex, number>()
  for (const { id, start, reading, blockNumber } of creations) {
    if (start || !reading || !blockNumber) continue
    const block = await getBlock(rpc, { blockNumber: BigInt(blockNumber) }).catch(() => undefined)
    if (block) starts.set(id, Number(block.timestamp))
    if (!block || starts.size === MOST_BLOCK_READS) break
  }
  return creations.map((creation) => ({ ...creation, start: creation.start ?? starts.get(creation.id) }))
}

function toSchedule(
  safe: Address,
  { id, order, start: knownStart, reading }: KnownCreation,
  orders: readonly PlacedOrder[],
): SafeSchedule | undefined {
  if (!reading) return undefined
  const input = decodeTwap(order.staticInput)
  const encodedOrder = encodeConditionalOrder(order)
  const posted = () => orders.filter((part) => isPartOf(part, { encodedOrder }))
  const start = knownStart ?? startOfEarliest(posted(), input)
  if (!start) return undefined
  return {
    id,
    keeper: 'safe',
    sellToken: input.sellToken,
    buyToken: input.buyToken,
    receiver: input.receiver === zeroAddress ? safe : input.receiver,
    partSellAmount: input.partSellAmount,
    partBuyAmount: input.minPartLimit,
    parts: Number(input.n),
    intervalSeconds: Number(input.t),
    start,
    isRemoved: !reading.isLive,
    encodedOrder,
  }
}

/** The last resort for a removed schedule's start: the earliest part that was posted is taken for its first. */
function startOfEarliest(parts: readonly PlacedOrder[], { span, t }: TwapInput): number | undefined {
  return parts.length > 0 ? Math.min(...parts.map(({ validTo }) => validTo)) + 1 - Number(span || t) : undefined
}
