import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { type Address, getAddress, keccak256, slice, toHex } from 'viem'
import * as z from 'zod'
import { parseRatio, toDecimal } from '../market/ratio.ts'
import { createCodeSwitch } from './chain/code-switch.ts'
import { ensureSafe } from './chain/safe.ts'
import { addToken } from './chain/tokens.ts'
import { conditionChanges } from './conditions/conditions.ts'
import type { Gateway } from './conditions/gateway.ts'
import type { Exchange } from './exchange.ts'
import { createFaucet } from './faucet.ts'
import { address, atoms, parse, readJson, uid } from './input.ts'
import type { Keepers } from './keepers/keepers.ts'
import { createLock } from './lock.ts'
import type { Mempool } from './node/mempool.ts'
import { LIQUIDITY_REFUSALS } from './pricing/market.ts'

const MAX_ADVANCE_SECONDS = 2 * 365 * 86_400
/** Orders hold their deadline in 32 bits. */
const END_OF_TIME = 2 ** 32 - MAX_ADVANCE_SECONDS
const MAX_MINED_BLOCKS = 50_000

const dollars = z
  .string()
  .regex(/^(?=.*[1-9])\d{1,15}(\.\d{1,18})?$/, 'expected a decimal above zero, such as "4200.5"')
  .transform(parseRatio)

const fundBody = z
  .strictObject({ address, token: address.optional(), amount: atoms.optional() })
  .refine(({ token, amount }) => (token === undefined) === (amount === undefined), 'give token and amount together')
const priceBody = z.strictObject({ token: address, usd: dollars.optional(), depthUsd: dollars.optional() })
const liquidityBody = z.strictObject({
  token: address,
  available: z.boolean(),
  refusal: z.enum(LIQUIDITY_REFUSALS).default('NoLiquidity'),
})
const solverBody = z.strictObject({ paused: z.boolean().optional(), maxFillBps: z.int().min(1).max(10_000).optional() })
const runBody = z.strictObject({ uid: uid.optional() })
const timeBody = z.strictObject({ advanceSeconds: z.int().min(0).max(MAX_ADVANCE_SECONDS) })
const mineBody = z.strictObject({ blocks: z.int().min(1).max(MAX_MINED_BLOCKS) })
const safeBody = z.strictObject({ owner: address.refine((owner) => BigInt(owner) > 1n, 'cannot own a Safe') })
const tokenBody = z.strictObject({
  symbol: z.string().max(200),
  name: z.string().max(200),
  decimals: z.int().min(0).max(30),
  usd: dollars,
  kind: z.enum(['plain', 'bytes32Symbol', 'costlyPermit']).default('plain'),
})
const codeBody = z.strictObject({ address, isPresent: z.boolean() })

export type NewToken = z.input<typeof tokenBody>

interface Controlled {
  keepers: Keepers
  gateway: Gateway
  mempool: Mempool
}

/** The routes that only a sandbox has. */
export function createControlRoutes({ chain, market }: Exchange, { keepers, gateway, mempool }: Controlled): Hono {
  const app = new Hono()
  const faucet = createFaucet(chain)
  const setCode = createCodeSwitch(chain)
  const withLock = createLock()
  let extraTokens = 0

  function getListing(token: Address) {
    const listing = market.find(token)
    if (!listing) throw new HTTPException(404, { message: `The sandbox has no token ${token} on this network.` })
    return listing
  }

  function changed(c: Context, answer: object = {}) {
    keepers.wake()
    return c.json(answer)
  }

  app.post('/fund', async (c) => {
    const { address: owner, token, amount = 0n } = await parseBody(c, fundBody)
    if (token) getListing(token)
    await withLock(() => (token ? faucet.setExactly(owner, token, amount) : faucet.giveStarter(owner)))
    return changed(c)
  })

  app.get('/price/:token', (c) => c.json({ usd: toDecimal(getListing(parse(address, c.req.param('token'))).usd, 18) }))

  app.post('/price', async (c) => {
    const { token, ...changes } = await parseBody(c, priceBody)
    return changed(c, { usd: toDecimal(Object.assign(getListing(token), changes).usd, 18) })
  })

  app.post('/liquidity', async (c) => {
    const { token, available, refusal } = await parseBody(c, liquidityBody)
    getListing(token).refusal = available ? undefined : refusal
    return changed(c)
  })

  app.get('/solver', async (c) => c.json(await keepers.configure({})))

  app.post('/solver', async (c) => changed(c, await keepers.configure(await parseBody(c, solverBody))))

  app.post('/solver/run', async (c) => {
    await keepers.runRound((await parseBody(c, runBody)).uid)
    return c.json({})
  })

  app.get('/time', (c) => c.json({ now: chain.now() }))

  app.post('/time', async (c) => {
    const { advanceSeconds } = await parseBody(c, timeBody)
    if (chain.now() + advanceSeconds > END_OF_TIME) {
      throw new HTTPException(400, { message: 'The clock cannot go that far: orders could no longer expire.' })
    }
    await keepers.advanceTime(advanceSeconds)
    return c.json({ now: chain.now() })
  })

  app.post('/mine', async (c) => {
    await chain.rpc('anvil_mine', toHex((await parseBody(c, mineBody)).blocks))
    return changed(c, { blockNumber: Number(await chain.client.getBlockNumber()) })
  })

  app.get('/conditions', (c) => c.json(gateway.report()))

  app.post('/conditions', async (c) => {
    const changes = await parseBody(c, conditionChanges)
    gateway.change(changes)
    if (changes.mining === 'auto') await mempool.release()
    return c.json(gateway.report())
  })

  app.post('/safe', async (c) => {
    const { owner } = await parseBody(c, safeBody)
    const safe = await withLock(() => ensureSafe(chain, owner))
    await withLock(() => faucet.giveStarter(safe))
    return c.json({ address: safe })
  })

  app.post('/token', async (c) => {
    const { usd, kind, ...details } = await parseBody(c, tokenBody)
    const place = getAddress(slice(keccak256(toHex(`sandbox token ${chain.id} ${extraTokens++}`)), 12))
    const token = { ...details, chainId: chain.id, address: place, origin: 'contract' } as const
    await addToken(chain, token, kind)
    market.list(token, usd)
    return c.json({ address: place })
  })

  app.post('/code', async (c) => {
    const { address: contract, isPresent } = await parseBody(c, codeBody)
    const isKnown = await withLock(() => setCode(contract, isPresent))
    if (!isKnown)
      throw new HTTPException(404, { message: `The sandbox has no contract at ${contract} on this network.` })
    return changed(c)
  })

  return app
}

async function parseBody<Schema extends z.ZodType>(c: Context, schema: Schema) {
  return parse(schema, (await c.req.text()) === '' ? {} : await readJson(c))
}
