import { zeroAddress } from 'viem'
import { getBlock, getBlockNumber, getContractEvents } from 'viem/actions'
import { type Address, sameAddress } from '../../market/address.ts'
import { TWAP_CONTRACTS } from '../../market/contracts.ts'
import type { Balances } from '../chain/balances.ts'
import { fromChain, readMany } from '../chain/read.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import type { Hex } from '../schemas.ts'
import type { Venue } from '../venue.ts'
import {
  type ConditionalOrder,
  composableCow,
  conditionalOrderId,
  conditionalOrderIn,
  decodeTwap,
} from './composable-cow.ts'
import type { PlacedSchedule } from './placed-schedule.ts'

/** What public RPCs commonly allow in one `eth_getLogs`, and how many such pages are worth asking for. */
const PAGE_BLOCKS = 5_000n
const MOST_PAGES = 20
const MOST_PARTS = 10_000n

/** A Safe's schedule as the chain has it, before its parts are matched to it. */
export type SafeSchedule = Omit<PlacedSchedule, 'orders'> & { appData: Hex }

interface Creation {
  order: ConditionalOrder
  /** Absent when the order is known only from one of its parts. */
  blockNumber?: bigint
}

/** How far the chain's events have been read, so that the next look need only go on from there. */
export interface SafeHistory {
  creations: Creation[]
  lastBlock: bigint
  /** False when the RPC would not search back to the first block. */
  isComplete: boolean
  schedules: SafeSchedule[]
  /** What parts that are not orders yet will take of each token. */
  upcoming: Balances
}

/** From the chain's events, and from the parts among `orders` where the RPC will not search back far enough. */
export async function readSafeHistory(
  venue: Venue,
  safe: Address,
  orders: readonly PlacedOrder[],
  earlier?: SafeHistory,
): Promise<SafeHistory> {
  const lastBlock = await fromChain(venue, getBlockNumber(venue.rpc, { cacheTime: 0 }))
  const found = await fromChain(venue, findCreations(venue, safe, earlier ? earlier.lastBlock + 1n : 0n, lastBlock))
  const fromParts = orders.flatMap(({ signingScheme, signature }) => {
    const order = signingScheme === 'eip1271' && signature && conditionalOrderIn(signature)
    return order ? [{ order }] : []
  })
  const byId = new Map(
    [...fromParts, ...(earlier?.creations ?? []), ...found.creations].map((one) => [
      conditionalOrderId(one.order),
      one,
    ]),
  )
  // One that is removed or over cannot change, and need not be read again.
  const settled = (id: Hex) =>
    earlier?.schedules.find((one) => one.id === id && (one.isRemoved || hasEnded(one, venue.clock.now())))
  const readings = await Promise.all(
    [...byId].map(
      ([id, creation]) =>
        settled(id) ??
        readSchedule(
          venue,
          safe,
          id,
          creation,
          earlier?.schedules.find((known) => known.id === id),
        ),
    ),
  )
  const schedules = readings.filter((schedule) => schedule !== undefined)
  return {
    creations: [...byId.values()],
    lastBlock,
    isComplete: found.isComplete && (earlier?.isComplete ?? true),
    schedules,
    upcoming: upcomingSales(schedules, venue.clock.now()),
  }
}

function hasEnded({ start, parts, intervalSeconds }: SafeSchedule, now: number): boolean {
  return now >= start + parts * intervalSeconds
}

function upcomingSales(schedules: readonly SafeSchedule[], now: number): Balances {
  const sales: Balances = {}
  for (const { isRemoved, sellToken, start, intervalSeconds, parts, partSellAmount } of schedules) {
    const begun = now < start ? 0 : Math.floor((now - start) / intervalSeconds) + 1
    if (!isRemoved && begun < parts)
      sales[sellToken] = (sales[sellToken] ?? 0n) + BigInt(parts - begun) * partSellAmount
  }
  return sales
}

async function findCreations({ rpc }: Venue, owner: Address, first: bigint, last: bigint) {
  async function between(fromBlock: bigint, toBlock: bigint): Promise<Creation[]> {
    if (fromBlock > toBlock) return []
    const filter = { ...composableCow, eventName: 'ConditionalOrderCreated', args: { owner }, strict: true } as const
    const logs = await getContractEvents(rpc, { ...filter, fromBlock, toBlock })
    return logs.map(({ args, blockNumber }) => ({ order: args.params, blockNumber }))
  }
  const whole = await between(first, last).catch(() => undefined)
  if (whole) return { creations: whole, isComplete: true }

  const creations: Creation[] = []
  let end = last
  for (let page = 0; page < MOST_PAGES && end >= first; page++, end -= PAGE_BLOCKS) {
    const start = end - PAGE_BLOCKS + 1n
    creations.push(...(await between(start > first ? start : first, end)))
  }
  return { creations, isComplete: end < first }
}

async function readSchedule(
  venue: Venue,
  safe: Address,
  id: Hex,
  { order, blockNumber }: Creation,
  known: SafeSchedule | undefined,
): Promise<SafeSchedule | undefined> {
  const input = twapInputOf(order)
  if (!input) return undefined
  const [live, recorded] = await readMany(venue, [
    { ...composableCow, functionName: 'singleOrders', args: [safe, id] },
    { ...composableCow, functionName: 'cabinet', args: [safe, id] },
  ])
  // Removal wipes the recorded start from the contract, but it was the time of the creating block.
  const createdAt = async () => blockNumber && (await fromChain(venue, getBlock(venue.rpc, { blockNumber }))).timestamp
  const start = known?.start ?? Number(input.t0 || BigInt(recorded.result ?? 0) || (await createdAt()))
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
    isRemoved: live.result === false,
    appData: input.appData,
  }
}

/** ComposableCoW takes any handler and any input, so other apps' orders may be anything. */
function twapInputOf({ handler, staticInput }: ConditionalOrder) {
  try {
    const input = sameAddress(handler, TWAP_CONTRACTS.handler) ? decodeTwap(staticInput) : undefined
    return input && input.n <= MOST_PARTS && input.t > 0n ? input : undefined
  } catch {
    return undefined
  }
}
