// Runs a built release and writes down what it does. `npm run capture` starts it.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect } from '@playwright/test'
import { test as base } from '../e2e/support/test.ts'
import { getPlayAccount, probeAgentTools } from './probes/agent-tools.ts'
import { askIntent, probeApi, SENTENCES } from './probes/api.ts'
import { probeCommand } from './probes/command.ts'
import { LINKS } from './probes/links.ts'

const { RELEASE_NAME, RELEASE_FOLDER } = process.env
const importReleased = (path) => import(pathToFileURL(join(RELEASE_FOLDER, path)).href)
const command = await importReleased('e2e/support/server.ts')

function save(topic, answers) {
  const folder = new URL(`${RELEASE_NAME}/`, import.meta.url)
  mkdirSync(folder, { recursive: true })
  const lines = Object.entries(answers).map((entry) => `${JSON.stringify(entry)}\n`)
  writeFileSync(new URL(`${topic}.jsonl`, folder), lines.join(''))
}

/** A schema's `description` is advice to its reader, and may be reworded. */
function omitSchemaProse(answers, names) {
  const omit = (key, value) =>
    ['description', 'summary'].includes(key) && typeof value === 'string' ? undefined : value
  for (const name of Object.keys(answers).filter((name) => names.test(name))) {
    answers[name] = JSON.parse(JSON.stringify(answers[name], omit))
  }
  return answers
}

async function withServer(args, env, use) {
  const server = await command.startServer(args, env)
  try {
    return await use(server)
  } finally {
    await server.stop()
  }
}

// biome-ignore-start lint/correctness/noEmptyPattern: Playwright reads a fixture's dependencies from this pattern
const test = base.extend({
  sharedServer: [({}, use) => withServer([], {}, use), { scope: 'worker' }],
  sharedLiveServer: [({}, use) => withServer(['--live'], {}, use), { scope: 'worker' }],
})
// biome-ignore-end lint/correctness/noEmptyPattern: as above

test('sentences and links', async ({ server }) => {
  const { corpus } = await importReleased('src/intent/testing/corpus.ts')
  const { readLink } = await importReleased('src/intent/link.ts')
  const spread = ['sentences.txt', 'blind-sentences.txt', 'hard-sentences.txt']
    .flatMap(corpus)
    .filter((_, index) => index % 25 === 0)
  const sentences = {}
  for (const text of [...SENTENCES, ...spread.map(({ text }) => text)]) {
    sentences[text] = (await askIntent(server.url, text)).body
  }
  save('sentences', sentences)

  const given = Object.values(sentences).flatMap(({ data }) => data?.link ?? [])
  const links = [...LINKS, ...given.filter((_, index) => index % 3 === 0)]
  save('links', Object.fromEntries(links.map((link) => [link, readLink(new URL(link, server.url))])))
})

test('the API', async () => {
  const answers = await probeApi((env, use) => withServer(['--live'], env, ({ url }) => use(url)))
  save('api', omitSchemaProse(answers, /^\/openapi/))
})

test('the agent tools', async () => {
  save('agent-tools', omitSchemaProse(await withServer([], {}, ({ url }) => probeAgentTools(url)), /^the tool /))
})

test('the command', async () => {
  save('command', await probeCommand(command, test.info().outputPath('operator.json')))
})

test('stored data', async ({ page, context, app, live, wallet, sandbox }) => {
  const button = (name) => page.getByRole('button', { name })

  async function importToken(symbol) {
    const { address } = await sandbox.addToken({ symbol, name: symbol, decimals: 9, usd: '2' })
    await button('Token to buy').click()
    await page.getByRole('searchbox').fill(address)
    await button(`Import ${symbol}`).click()
  }

  await sandbox.setSolver({ paused: true })
  await context.grantPermissions(['notifications'])
  // The headless shell denies notifications whatever was granted.
  await context.addInitScript(() => Object.defineProperty(Notification, 'permission', { value: 'granted' }))
  await page.goto('/#/8453/swap')
  await importToken('PLAY')
  await app.place('sell 1 WETH at 4200 USDC on Base')
  await expect(app.status('Open')).toBeVisible()
  await page.route('**/sandbox/*/api/v1/orders', (route) => route.fulfill({ status: 503 }))
  await app.place('sell 2 WETH at 4300 USDC on Base')
  await expect(app.orders).toContainText('signed and saved')
  await button(/^Practice wallet/).click()
  await button(/^Safe/).click()
  const safe = await sandbox.createSafe((await app.practiceAccount()).address)
  await expect(button(/^Practice wallet/)).toContainText(safe.slice(-4))
  await page.keyboard.press('Escape')

  wallet.account = getPlayAccount('a wallet')
  await sandbox.fund(wallet.address)
  await button(/^Live$/).click()
  await app.connect(wallet)
  await importToken('REAL')
  await button(/^Settings/).click()
  await page.getByRole('checkbox', { name: /^Approve without limit/ }).check()
  await app.place('sell 3 WETH at 4400 USDC on Base')
  const orderLink = await app.orders.getByRole('link', { name: 'Details' }).getAttribute('href')
  await app.orders.getByRole('link', { name: 'Details' }).click()
  await page.getByRole('checkbox', { name: /^Notify me/ }).check()
  await page.keyboard.press('Escape')
  await button('Cancel order').click()
  await expect(app.status('Cancelled')).toBeVisible()
  const time = Date.now()
  await app.place('sell 1 WETH at 4500 USDC on Base')
  await expect(app.status('Open')).toBeVisible()
  const orders = await sandbox.orders(wallet.address)

  // The outbox's other kinds of entry: sent on chain, refused in the end, and still to be posted.
  await app.place('swap 1 ETH for USDC on Base')
  live.fail('POST /api/v1/orders', 503)
  await app.place('swap 50 USDC for WETH on Base')
  const stopRefusing = live.fail('POST /api/v1/orders', 400, { errorType: 'InsufficientBalance', description: '' })
  await expect(app.orders).toContainText('This order was not placed')
  stopRefusing()
  await app.place('swap 100 USDC for WETH on Base')
  await expect(app.orders).toContainText('signed and saved')

  await page.goto('/#/8453/swap/USDC/WETH/more?sellAmount=100')
  await button(/^Advanced/).click()
  await button('Add a pre-hook').click()
  const hook = { Target: sandbox.token('USDC').address, Calldata: '0x18160ddd', 'Gas limit': '60000' }
  for (const [name, text] of Object.entries(hook)) await page.getByRole('textbox', { name }).fill(text)
  await button('Add hook').click()
  await page.getByRole('textbox', { name: 'Slippage' }).fill('lots')

  save('browser', {
    time,
    safe,
    orderLink: new URL(orderLink).hash,
    orders,
    ...(await page.evaluate(() => ({
      localStorage: { ...localStorage },
      sessionStorage: { ...sessionStorage },
      history: { hash: location.hash, state: history.state },
    }))),
  })
})
