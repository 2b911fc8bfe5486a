import { getBlockNumber, getContractEvents } from 'viem/actions'
import type { Address } from '../../market/address.ts'
import { untilAborted } from '../abort.ts'
import type { Venue } from '../venue.ts'
import type { ConditionalOrder } from '../wallet/outbox.ts'
import { composableCow } from './composable-cow.ts'

const SMALLEST_PAGE = 100
/** How many blocks public RPCs allow in one `eth_getLogs`. Some allow none. */
const PAGE_SIZES = [5_000, 2_000, 500, SMALLEST_PAGE]
/** How far back it is worth going page by page. */
const MOST_PAGES = 20
const MOST_REQUESTS = { first: MOST_PAGES + PAGE_SIZES.length, later: 3 }
const SEARCH_MS = 8_000
/** A refusal may have been a passing failure, so once in this many searches any range is tried again. */
const FRESH_START_EVERY = 20

/** Both ends are included. */
interface Blocks {
  first: number
  last: number
}

/** How far the logs have been searched, so that the next search need only go on from there. */
export interface LogSearch {
  nextBlock: number
  /** What is still unsearched before `nextBlock`, newest first. */
  gaps: Blocks[]
  /** Infinite until the RPC refuses a range. */
  pageBlocks: number
  /** It refused even the smallest page. */
  isRefused: boolean
  count: number
}

interface Found {
  order: ConditionalOrder
  blockNumber: number
}

const UNSEARCHED: LogSearch = {
  nextBlock: 0,
  gaps: [],
  pageBlocks: Number.POSITIVE_INFINITY,
  isRefused: false,
  count: 0,
}

/** Finds an account's conditional orders, newest blocks first, within a few requests and seconds. It never throws. */
export async function searchCreationLogs(
  { rpc }: Venue,
  owner: Address,
  earlier?: LogSearch,
): Promise<{ found: Found[]; search: LogSearch; isComplete: boolean }> {
  const deadline = AbortSignal.timeout(SEARCH_MS)
  const answerTo = <T>(request: Promise<T>) => untilAborted(request, deadline).catch(() => undefined)
  const filter = { ...composableCow, eventName: 'ConditionalOrderCreated', args: { owner }, strict: true } as const
  const found: Found[] = []

  const head = await answerTo(getBlockNumber(rpc, { cacheTime: 0 }))
  if (head === undefined) return { found, search: earlier ?? UNSEARCHED, isComplete: false }
  let search = upTo(counted(earlier ?? UNSEARCHED), Number(head))
  for (let left = MOST_REQUESTS[earlier?.count ? 'later' : 'first']; left > 0 && !deadline.aborted; left--) {
    const page = nextPage(search)
    if (!page) break
    const range = { fromBlock: BigInt(page.first), toBlock: BigInt(page.last) }
    const logs = await answerTo(getContractEvents(rpc, { ...filter, ...range }))
    found.push(...(logs ?? []).map((log) => ({ order: log.args.params, blockNumber: Number(log.blockNumber) })))
    search = logs ? afterAnswer(search, page) : afterRefusal(search, page)
    if (search.isRefused) break
  }
  return { found, search, isComplete: search.gaps.length === 0 }
}

function counted(search: LogSearch): LogSearch {
  const count = search.count + 1
  return { ...search, count, pageBlocks: count % FRESH_START_EVERY ? search.pageBlocks : UNSEARCHED.pageBlocks }
}

function upTo(search: LogSearch, head: number): LogSearch {
  const { nextBlock, gaps } = search
  if (head < nextBlock) return search
  const [newest, ...older] = gaps
  const joined =
    newest?.last === nextBlock - 1
      ? [{ first: newest.first, last: head }, ...older]
      : [{ first: nextBlock, last: head }, ...gaps]
  return { ...search, nextBlock: head + 1, gaps: joined }
}

function nextPage({ gaps: [gap], nextBlock, pageBlocks, isRefused }: LogSearch): Blocks | undefined {
  if (!gap || (!isRefused && gap.last < nextBlock - MOST_PAGES * pageBlocks)) return undefined
  return { first: Math.max(gap.first, gap.last - pageBlocks + 1), last: gap.last }
}

function afterAnswer(search: LogSearch, page: Blocks): LogSearch {
  const gaps = search.gaps
    .map((gap) => (gap.last === page.last ? { first: gap.first, last: page.first - 1 } : gap))
    .filter(({ first, last }) => first <= last)
  // An RPC that answers again was only down, so what it refused says nothing of its limit.
  const pageBlocks = search.isRefused ? UNSEARCHED.pageBlocks : search.pageBlocks
  return { ...search, gaps, pageBlocks, isRefused: false }
}

/** RPCs word their limits in many ways, so any failure is met with a smaller page. */
function afterRefusal(search: LogSearch, { first, last }: Blocks): LogSearch {
  const smaller = PAGE_SIZES.find((size) => size <= last - first)
  return { ...search, pageBlocks: smaller ?? SMALLEST_PAGE, isRefused: !smaller }
}
