import { checkClock } from '../chain/chain-time.ts'
import { checkDecimals } from '../chain/token-contract.ts'
import { HOUR } from '../durations.ts'
import { lazyImport } from '../lazy-import.ts'
import { type Hook, withPreHook } from '../order/app-data.ts'
import { buildOrder, type Order, type OrderTerms, orderCreation, orderTypedData } from '../order/order.ts'
import type { Schedule } from '../order/proposal.ts'
import type { SignPartStep, Step } from '../order/steps.ts'
import type { Hex } from '../schemas.ts'
import { hasCode } from '../trade-error.ts'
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

  function toOrder(terms: OrderTerms, repeat = terms.details.repeat): Order {
    const hooks = permit ? withPreHook(terms.details.hooks, permit) : terms.details.hooks
    const details = { ...terms.details, hooks, repeat }
    const order = buildOrder(venue, { ...terms, details }, wallet.address, venue.clock.now())
    // Like orders of one plan, made in one second, would be one order.
    return uids.includes(order.uid) ? toOrder(terms, (repeat ?? 0) + 1) : order
  }

  async function signPart(step: SignPartStep): Promise<void> {
    const { partTerms, checkStartIsKept } = await lazyImport(import('../twap/signed-parts.ts'))
    const isFirst = !starts.has(step.schedule)
    const start = starts.get(step.schedule) ?? step.schedule.startsAt ?? venue.clock.now()
    starts.set(step.schedule, start)
    const terms = partTerms(step, start)
    const uid = await signAndPost(run, toOrder(terms))
    uids.push(uid)
    run.onProgress(progress())
    if (isFirst) await checkStartIsKept(run, uid, terms.details.validFrom)
  }

  for (let step = steps[done]; step; step = steps[done]) {
    run.onProgress(progress())
    if (step.type === 'permit') {
      permit = (await signPermit(run, { ...step, deadline: venue.clock.now() + PERMIT_SECONDS })) ?? undefined
      if (!permit) {
        steps.splice(done, 1, ...step.fallback)
        continue
      }
    } else if (step.type === 'signOrder') {
      uids.push(await signAndPost(run, toOrder(step.terms)))
      permit = undefined
    } else if (step.type === 'signPart') await signPart(step)
    else if (step.type === 'switchNetwork') await switchNetwork(run)
    else {
      const { sendOnChain } = await lazyImport(import('./send-on-chain.ts'))
      const placed = await sendOnChain(run, step, toOrder)
      if (placed && !placed.conditionalOrder) uids.push(placed.uid)
    }
    done++
  }
  return progress()
}

/** Checks the tokens, and gives the run a clock of its own, by which all its deadlines are set. */
async function checkedRun(run: Run, plan: readonly Step[]): Promise<Run> {
  const { venue } = run
  const steps = plan.flatMap<Step>((step) => (step.type === 'batch' ? step.steps : [step]))
  const tokens = steps.flatMap((step) => ('terms' in step ? [step.terms.sellToken, step.terms.buyToken] : []))
  if (tokens.length === 0) return run
  const [clock] = await Promise.all([
    checkClock(venue),
    ...[...new Set(tokens)].map((token) => checkDecimals(venue, token)),
  ])
  return { ...run, venue: { ...venue, clock } }
}

/** Until the orderbook has taken it or refused it, the signed order stays in the outbox to be posted again. */
async function signAndPost(run: Run, order: Order): Promise<Hex> {
  const { venue, outbox } = run
  const { uid, fields } = order
  const unposted = orderCreation(order, 'eip712', await signChecked(run, orderTypedData(venue, fields)))
  outbox.put({ uid, validTo: fields.validTo, unposted })
  try {
    await postOnce(venue, uid, unposted, { isFirstTry: true })
    outbox.put({ uid, validTo: fields.validTo })
  } catch (error) {
    if (hasCode(error, 'OutcomeUnknown')) return uid
    outbox.remove(uid)
    throw error
  }
  return uid
}
