import { randomUUID } from 'node:crypto'
import * as z from 'zod'
import type { OrderDraft } from '../../intent/request.ts'
import type { Address } from '../../market/address.ts'
import { asErc20, isNative } from '../../market/tokens.ts'
import { checkClock } from '../../trading/chain/chain-time.ts'
import { checkDecimals } from '../../trading/chain/token-contract.ts'
import { buildOrder, type Order, type OrderTerms, orderTypedData } from '../../trading/order/order.ts'
import { getStartTime } from '../../trading/order/start.ts'
import type { Step } from '../../trading/order/steps.ts'
import { isoTime } from '../../trading/orders/iso-time.ts'
import { TradeError } from '../../trading/trade-error.ts'
import { partTerms } from '../../trading/twap/signed-parts.ts'
import { readKeyAccount, transactionView } from './funding.ts'
import { requireStartsHonoured } from './later-starts.ts'
import { type Desk, pointAtOrder, quoteOrders } from './quote-orders.ts'
import type { Review } from './review-view.ts'
import { typedDataSchema, typedDataView } from './signing.ts'
import { Refusal } from './tool.ts'
import { unsignedOrder } from './unsigned-order.ts'

export const toSignSchema = z.object({
  uid: z.string(),
  startsAt: z.string().optional(),
  expiresAt: z.string(),
  typedData: typedDataSchema,
  appData: z.string().describe('The document whose hash the order signs'),
  order: z.looseObject({}).describe('Pass this to submit_order unchanged'),
})

type Signing = Extract<Step, { type: 'signOrder' | 'signPart' }>

const isSigning = (step: Step): step is Signing => step.type === 'signOrder' || step.type === 'signPart'

interface Consent {
  owner: Address
  /** The ids of guards, for each order. */
  acknowledged: string[][]
}

/** Checks every order, and only then hands out anything to sign. */
export async function buildOrders(desk: Desk, drafts: OrderDraft[], { owner, acknowledged }: Consent) {
  const { context, venue } = desk
  const quoted = await quoteOrders(desk, drafts)
  checkGuards(quoted.reviews, acknowledged)
  const tokens = new Set(quoted.allTerms.flatMap(({ sellToken, buyToken }) => [sellToken, buyToken]))
  await Promise.all([...tokens].map((token) => checkDecimals(venue, token)))

  // Across networks, only now is a deposit address asked for, and each call gets one of its own.
  const firm = drafts.map((draft) => ({ ...draft, attemptId: randomUUID() }))
  // The account is read only now, as it may have changed while the quotes waited their turn. So may a share of it.
  const { reviews, allTerms, steps, obstacle } = await quoteOrders(desk, firm, await readKeyAccount(venue, owner))
  checkGuards(reviews, acknowledged)
  if (obstacle) throw obstacle.cause ?? new TradeError(obstacle.problem)

  const now = (await checkClock(venue)).now()
  const uids = new Set<string>()
  function toOrder(terms: OrderTerms, repeat = 0): Order {
    const order = buildOrder(venue, { ...terms, details: { ...terms.details, repeat } }, owner, now)
    // Like orders that are built together would otherwise be one order.
    if (uids.has(order.uid)) return toOrder(terms, repeat + 1)
    uids.add(order.uid)
    return order
  }
  const signings = steps.filter(isSigning).map((step) => ({
    orderIndex: allTerms.indexOf(step.terms),
    terms: step.type === 'signPart' ? partTerms(step, getStartTime(step.schedule, now)) : step.terms,
  }))
  await requireStartsHonoured(
    venue,
    signings.map(({ terms }) => terms),
  )
  const toSign = signings.map(({ orderIndex, terms }) => {
    const built = toOrder(terms)
    const { validFrom } = built
    return {
      orderIndex,
      uid: built.uid,
      startsAt: validFrom === undefined ? undefined : isoTime(validFrom),
      expiresAt: isoTime(built.fields.validTo),
      typedData: typedDataView(orderTypedData(venue, built.fields)),
      appData: built.appData.document,
      order: unsignedOrder(context, venue, built),
    }
  })
  return {
    orders: reviews.map((review, index) => ({
      ...review,
      notes: [...review.notes, ...wrappingNotes(allTerms[index])],
    })),
    rpcUrl: venue.currentRpcUrl(),
    transactions: steps.filter((step) => !isSigning(step)).map((step) => transactionView(venue, step)),
    toSign,
  }
}

function checkGuards(reviews: readonly Review[], acknowledged: string[][]): void {
  for (const [index, { guards }] of reviews.entries()) {
    const refusal = findGuardRefusal(guards, acknowledged[index] ?? [])
    if (refusal) throw pointAtOrder(refusal, index, reviews)
  }
}

function findGuardRefusal(guards: Review['guards'], acknowledged: string[]): Refusal | undefined {
  const block = guards.find(({ level }) => level === 'block')
  if (block) return new Refusal('Guarded', block.message, { guards })
  const waiting = guards.filter(({ id, level }) => level !== 'warn' && !acknowledged.includes(id))
  if (waiting.length === 0) return undefined
  const ids = JSON.stringify(guards.filter(({ level }) => level !== 'warn').map(({ id }) => id))
  return new Refusal('NeedsAcknowledgement', waiting.map(({ message }) => message).join(' '), {
    guards,
    advice: `Show this to the person you act for. If they accept it, call again with acknowledge: ${ids}.`,
  })
}

function wrappingNotes(terms: OrderTerms | undefined): string[] {
  const sellToken = terms?.sellToken
  if (!sellToken || !isNative(sellToken)) return []
  const { symbol } = asErc20(sellToken)
  return [
    `The ${sellToken.symbol} is wrapped first, and what is not sold stays ${symbol}. If you build again after wrapping, sell ${symbol}.`,
  ]
}
