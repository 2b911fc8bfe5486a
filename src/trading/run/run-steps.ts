import { checkClock } from '../chain/chain-time.ts'
import { checkDecimals } from '../chain/token-contract.ts'
import { HOUR } from '../durations.ts'
import { lazyImport } from '../lazy-import.ts'
import { type Hook, withPreHook } from '../order/app-data.ts'
import { unbatch } from '../order/batch-steps.ts'
import { checkDeposit, depositUsed } from '../order/bridge-terms.ts'
import { buildOrder, getValidTo, type Order, type OrderTerms, orderCreation, orderTypedData } from '../order/order.ts'
import type { Schedule } from '../order/proposal.ts'
import { getStartTime, startsLater } from '../order/start.ts'
import type { SignPartStep, Step } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import { hasCode } from '../trade-error.ts'
import { partTerms } from '../twap/signed-parts.ts'
import { postOnce } from '../wallet/outbox.ts'
import { signPermit } from '../wallet/permit.ts'
import { signChecked } from '../wallet/prompt.ts'
import { switchNetwork } from '../wallet/switch-network.ts'
import type { Run, RunProgress } from './run.ts'

/** Outlasts the longest swap, however long the order's own signature takes to follow. */
const PERMIT_SECONDS = 4 * HOUR

/** Carries out a plan, one wallet prompt at a time. */
export async function runSteps(unchecked: Run, plan: readonly Step[]): Promise<RunProgress> {
  const run = await checkedRun(unchecked, plan)
  const { venue, wallet } = run
  const steps = [...plan]
  const uids: Hex[] = []
  let done = 0
  let permit: Hook | undefined
  const starts = new Map<Schedule, number>()
  const progress = () => ({ steps: [...steps], done, uids: [...uids] })

  function toOrder(terms: OrderTerms, alongside: readonly Hex[] = []): Order {
    const hooks = permit ? withPreHook(terms.details.hooks, permit) : terms.details.hooks
    for (let { repeat = 0 } = terms.details; ; repeat++) {
      const details = { ...terms.details, hooks, repeat }
      const order = buildOrder(venue, { ...terms, details }, wallet.address, venue.clock.now())
      // Like orders of one plan, made in one second, would be one order.
      if (![...uids, ...alongside].includes(order.uid)) return order
    }
  }

  async function sign(terms: OrderTerms, { checksStart }: { checksStart: boolean }): Promise<void> {
    const order = toOrder(terms)
    uids.push(await signAndPost(run, order, terms.tag))
    permit = undefined
    if (!checksStart) return
    run.onProgress(progress())
    const { checkStartIsKept } = await lazyImport(import('./check-start.ts'))
    await checkStartIsKept(venue, order, run.signal)
  }

  async function signPart(step: SignPartStep): Promise<void> {
    const isFirst = !starts.has(step.schedule)
    const start = starts.get(step.schedule) ?? getStartTime(step.schedule, venue.clock.now())
    starts.set(step.schedule, start)
    await sign(partTerms(step, start), { checksStart: isFirst })
  }

  for (let step = steps[done]; step; step = steps[done]) {
    run.onProgress(progress())
    await run.beforeStep?.(step)
    if (step.type === 'permit') {
      permit = (await signPermit(run, { ...step, deadline: venue.clock.now() + PERMIT_SECONDS })) ?? undefined
      if (!permit) {
        steps.splice(done, 1, ...step.fallback)
        continue
      }
    } else if (step.type === 'signOrder') await sign(step.terms, { checksStart: startsLater(step.terms) })
    else if (step.type === 'signPart') await signPart(step)
    else if (step.type === 'switchNetwork') await switchNetwork(run)
    else {
      const { sendOnChain } = await lazyImport(import('./send-on-chain.ts'))
      const placed = await sendOnChain(run, step, toOrder)
      uids.push(...placed.filter(({ conditionalOrder }) => !conditionalOrder).map(({ uid }) => uid))
    }
    done++
  }
  return progress()
}

/** Checks the tokens and any later start, and gives the run a clock of its own, by which all its deadlines are set. */
async function checkedRun(run: Run, plan: readonly Step[]): Promise<Run> {
  const orders = unbatch(plan).filter((step) => 'terms' in step)
  const tokens = orders.flatMap(({ terms }) => [terms.sellToken, terms.buyToken])
  if (tokens.length === 0) return run
  const [clock] = await Promise.all([
    checkClock(run.venue),
    ...[...new Set(tokens)].map((token) => checkDecimals(run.venue, token)),
  ])
  const venue = { ...run.venue, clock }
  const later = orders
    .map((step) => (step.type === 'signPart' ? partTerms(step, clock.now()) : step.terms))
    .find(startsLater)
  if (later) {
    const { checkStartsAreHonoured } = await lazyImport(import('./check-start.ts'))
    await checkStartsAreHonoured(venue, later)
  }
  for (const { terms } of orders) takeDeposit({ ...run, venue }, terms)
  return { ...run, venue }
}

/** Before the first prompt, and for good: a run that seems to have failed may have placed its order. */
function takeDeposit({ venue, wallet }: Run, terms: OrderTerms): void {
  if (!terms.bridge) return
  const address = checkDeposit(terms.bridge, { owner: wallet.address, validTo: getValidTo(terms, venue.clock.now()) })
  if (venue.usedDeposits.has(address)) throw depositUsed()
  venue.usedDeposits.add(address)
}

/** Until the orderbook has taken it or refused it, the signed order stays in the outbox to be posted again. */
async function signAndPost(run: Run, order: Order, tag?: string): Promise<Hex> {
  const { venue, outbox } = run
  const { uid, fields } = order
  const unposted = orderCreation(order, 'eip712', await signChecked(run, orderTypedData(venue, fields)))
  outbox.put({ uid, validTo: fields.validTo, tag, unposted })
  try {
    await postOnce(venue, uid, unposted, { isFirstTry: true })
    outbox.put({ uid, validTo: fields.validTo, tag })
  } catch (error) {
    if (hasCode(error, 'OutcomeUnknown')) return uid
    outbox.remove(uid)
    throw error
  }
  return uid
}
