import { checkClock } from '../chain/chain-time.ts'
import { checkDecimals } from '../chain/token-contract.ts'
import { HOUR } from '../durations.ts'
import { lazyImport } from '../lazy-import.ts'
import { type Hook, withPreHook } from '../order/app-data.ts'
import { buildOrder, type Order, type OrderTerms, orderCreation, orderTypedData } from '../order/order.ts'
import type { Hex } from '../schemas.ts'
import { hasCode } from '../trade-error.ts'
import type { SignPartStep } from '../twap/plan.ts'
import { type Outbox, postOnce } from './outbox.ts'
import { signPermit } from './permit.ts'
import type { Step } from './plan.ts'
import { switchNetwork } from './switch-network.ts'
import { type Signer, signChecked } from './wallet.ts'

/** Outlasts the longest swap, however long the order's own signature takes to follow. */
const PERMIT_SECONDS = 4 * HOUR

export interface RunProgress {
  /** The plan as it now stands: a permit that does not work gives way to an approval. */
  steps: Step[]
  done: number
  /** The orders made so far. */
  uids: Hex[]
}

export interface Run extends Signer {
  outbox: Outbox
  onProgress(progress: RunProgress): void
  /** A transaction has left the wallet. This may be called more than once, and even if the run was aborted meanwhile. */
  onSent?(step: Step): void
}

/** Carries out a plan, one wallet prompt at a time. */
export async function runSteps(unchecked: Run, plan: readonly Step[]): Promise<RunProgress> {
  const run = await checkedRun(unchecked, plan)
  const { venue, wallet } = run
  const steps = [...plan]
  const uids: Hex[] = []
  let done = 0
  let permit: Hook | undefined
  let scheduleStart: number | undefined
  const progress = () => ({ steps: [...steps], done, uids: [...uids] })

  function toOrder(terms: OrderTerms): Order {
    const details = permit ? { ...terms.details, hooks: withPreHook(terms.details.hooks, permit) } : terms.details
    return buildOrder(venue, { ...terms, details }, wallet.address, venue.clock.now())
  }

  async function signPart(step: SignPartStep): Promise<void> {
    const { partTerms, checkStartIsKept } = await lazyImport(import('../twap/signed-parts.ts'))
    const isFirst = scheduleStart === undefined
    scheduleStart ??= step.schedule.startsAt ?? venue.clock.now()
    const terms = partTerms(step, scheduleStart)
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
    } else if (step.type === 'signOrder') uids.push(await signAndPost(run, toOrder(step.terms)))
    else if (step.type === 'signPart') await signPart(step)
    else if (step.type === 'switchNetwork') await switchNetwork(run)
    else {
      const { sendOnChain } = await lazyImport(import('./run-on-chain.ts'))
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
  const terms = steps.find((step) => 'terms' in step)?.terms
  if (!terms) return run
  const [clock] = await Promise.all([
    checkClock(venue),
    checkDecimals(venue, terms.sellToken),
    checkDecimals(venue, terms.buyToken),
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
