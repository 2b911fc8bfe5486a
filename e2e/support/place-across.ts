import { randomUUID } from 'node:crypto'
import type { LocalAccount } from 'viem'
import type { Draft } from '../../src/intent/draft.ts'
import { type ChainId, networkById } from '../../src/market/networks.ts'
import { practiceDeployment } from '../../src/trading/deployment.ts'
import { awaitFacts } from '../../src/trading/plan/await-facts.ts'
import { prepare } from '../../src/trading/plan/prepare.ts'
import { runSteps } from '../../src/trading/run/run-steps.ts'
import { createVenue } from '../../src/trading/venue.ts'
import { createKeyWallet } from '../../src/trading/wallet/key-wallet.ts'

/** Places a swap from Base to Arbitrum from outside the page, which then knows no more of it than another browser would. */
export async function placeAcross(sandboxUrl: string, account: LocalAccount, stated: Omit<Draft, 'type'>) {
  const getVenue = (chainId: ChainId) => createVenue(practiceDeployment(networkById(chainId), {}, sandboxUrl))
  const venue = getVenue(8453)
  const draft = {
    type: 'market',
    amountSide: 'sell',
    buyChain: 'arbitrum',
    attemptId: randomUUID(),
    ...stated,
  } as const
  const { plan, obstacle } = await awaitFacts(venue, {
    owner: account.address,
    account: { kind: { data: { isContract: false, canBatch: false } }, orders: [], schedules: { data: [] } },
    getVenue,
    derive: (facts) => prepare({ kind: 'trade', orders: [draft] }, facts),
  })
  if (!plan?.steps) throw new Error(`The swap was refused: ${obstacle?.problem.code}`)
  const wallet = createKeyWallet({ account, chainId: 8453, getVenue })
  const ignore = () => undefined
  const outbox = { put: ignore, remove: ignore }
  await runSteps({ venue, wallet, outbox, signal: new AbortController().signal, onProgress: ignore }, plan.steps)
}
