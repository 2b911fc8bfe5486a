import { afterAll, expect, test } from 'vitest'
import { networkBySlug } from '../../market/networks.ts'
import { mildBridge } from '../../sandbox/bridge/conditions.ts'
import { startSandbox } from '../../sandbox/testing/start-sandbox.ts'
import { liveDeployment, practiceDeployment } from '../../trading/deployment.ts'
import { serviceHost } from '../testing/service-host.ts'
import { createBridgeCheck } from './bridge.ts'
import { createPage } from './page.ts'

const sandbox = await startSandbox()
afterAll(sandbox.close)

const page = createPage('https://swap.example')
/** Only Practice has the stand-in's key. */
const practice = (slug) => practiceDeployment(networkBySlug(slug), {}, sandbox.url)
const toLines = (findings) => findings.map(({ status, check, message }) => `${status} ${check} ${message}`).join('\n')

test.each([
  ['base', {}, 'ok bridge 100 USDC becomes 99.8 USDC on Arbitrum'],
  ['linea', {}, 'note bridge It does not reach Linea'],
  ['base', { floorUsd: 1000 }, 'note bridge Not judged'],
  ['base', { pausedNetworks: [8453] }, 'fail bridge It has no route'],
  ['base', { api: 'down' }, 'fail bridge The bridge, NEAR Intents, gave no quote (status 503)'],
])('%s under %o', async (slug, conditions, line) => {
  await sandbox.bridge.setConditions({ ...mildBridge(), ...conditions })
  expect(toLines(await createBridgeCheck(page)(practice(slug)))).toContain(line)
})

test('a provider that signs with another key fails', async () => {
  await sandbox.bridge.setConditions(mildBridge())
  const live = liveDeployment(networkBySlug('base'), { bridgeUrl: `${sandbox.bridge.root}/` })
  expect(toLines(await createBridgeCheck(page)(live))).toMatch(/^fail bridge The quote does not carry the signature/)
})

test('the quote is dry, and a provider that shuts pages out fails', async () => {
  await sandbox.bridge.setConditions(mildBridge())
  const front = await serviceHost(async ({ method, path, body }) => {
    if (method === 'OPTIONS') return { status: 204 }
    const init = { method, headers: { 'content-type': 'application/json' }, body: body || undefined }
    return { body: await (await fetch(sandbox.bridge.root + path, init)).json() }
  })
  const check = createBridgeCheck({ ...page, needsCors: () => true })
  expect(toLines(await check({ ...practice('base'), bridgeUrl: front.url }))).toMatch(/^ok bridge .*\nfail cors /)
  expect(front.requests.filter(({ body }) => body).map(({ body }) => JSON.parse(body).dry)).toEqual([true])
})
