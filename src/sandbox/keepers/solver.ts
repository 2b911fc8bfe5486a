import type { Hex } from 'viem'
import { least } from '../../market/amounts.ts'
import type { Exchange } from '../exchange.ts'
import { probe } from '../orderbook/probe.ts'
import { getStatus, type StoredOrder } from '../orderbook/stored-order.ts'
import { encodeSettlement } from './encode-settlement.ts'
import type { Indexer } from './indexer.ts'
import { type Fill, planFill } from './plan-fill.ts'

export interface SolverSettings {
  paused: boolean
  /** The share of a partially fillable order that one round fills. Unset, it depends on the order's size. */
  maxFillBps?: number
}

export function createSolver({ chain, market, book }: Exchange, indexer: Indexer, settings: SolverSettings) {
  const knownFunds = new WeakMap<StoredOrder, { revision: number; amount: bigint }>()

  async function readFunds(order: StoredOrder): Promise<bigint> {
    const revision = chain.revision()
    const known = knownFunds.get(order)
    if (known?.revision === revision) return known.amount
    const seen = await probe(chain, order, 1n)
    const isSigned = order.signingScheme !== 'eip1271' || seen?.signatureValid
    const amount = seen?.transferable && isSigned ? least(seen.balance, seen.allowance) : 0n
    knownFunds.set(order, { revision, amount })
    return amount
  }

  function isTradeable(order: StoredOrder): boolean {
    const now = chain.now()
    return getStatus(order, now) === 'open' && !order.ethFlow?.placementError && (order.appData?.validFrom ?? 0) <= now
  }

  /** What the order would get now: no place in the auction, a place but no bid, or a fill. */
  async function appraise(order: StoredOrder, ignoreWithdrawal: boolean): Promise<'open' | 'active' | Fill> {
    const { sellToken, buyToken, sellAmount, partiallyFillable } = order.terms
    if (!isTradeable(ignoreWithdrawal ? { ...order, withdrawn: false } : order)) return 'open'
    const pool = market.pool(sellToken, buyToken)
    const funds = await readFunds(order)
    if (!pool || funds < (partiallyFillable ? 1n : sellAmount)) return 'open'
    return planFill(order, pool, { funds, maxFillBps: settings.maxFillBps }) ?? 'active'
  }

  async function bid(order: StoredOrder, fill: Fill): Promise<boolean> {
    const works = await chain.wouldSucceed(encodeSettlement(order, fill))
    if (works) order.bid = { at: chain.now(), sellAmount: fill.sellAmount, buyAmount: fill.buyAmount }
    order.stage = works ? 'solved' : 'active'
    return works
  }

  async function settle(order: StoredOrder, fill: Fill): Promise<void> {
    // The owner can still move the funds or invalidate the order first. Then the order waits for a later round.
    const txHash = await chain.send(encodeSettlement(order, fill)).catch(() => undefined)
    if (txHash) order.charges.set(txHash, fill.charges)
    await indexer.catchUp()
    order.stage = 'scheduled'
  }

  /** Moves the order on by one stage, and returns whether a further stage is due. */
  async function advance(order: StoredOrder): Promise<boolean> {
    const fill = await appraise(order, false)
    if (typeof fill === 'string' || settings.paused) {
      order.stage = fill === 'open' ? 'open' : 'active'
      return false
    }
    if (order.stage === 'active') return bid(order, fill)
    if (order.stage === 'executing') await settle(order, fill)
    else order.stage = order.stage === 'solved' ? 'executing' : 'active'
    return true
  }

  return {
    /** One beat of the auction, slow enough for a person to follow. Returns whether any order is under way. */
    async tick(): Promise<boolean> {
      let isBusy = false
      for (const order of [...book.orders.values()]) isBusy = (await advance(order)) || isBusy
      return isBusy
    },
    /** A whole auction at once. The order `raced` is settled even if it was withdrawn through the API. */
    async round(raced?: Hex): Promise<void> {
      for (const order of [...book.orders.values()]) {
        const fill = await appraise(order, order.uid === raced)
        if (typeof fill === 'string') order.stage = fill
        else if (await bid(order, fill)) await settle(order, fill)
      }
    },
  }
}
