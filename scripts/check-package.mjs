// Installs the package in a temporary folder as a user would, and trades with it.
// With no argument it packs this checkout. An argument is what to install instead, such as git+file:///path/to/clone.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { createWalletClient, erc20Abi, http, publicActions } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import './project.mjs'

const folder = mkdtempSync(join(tmpdir(), 'plainswap-package-'))
const npm = (args, cwd) => execFileSync('npm', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

function pack() {
  return join(folder, npm(['pack', '--silent', '--pack-destination', folder]).trim().split('\n').at(-1))
}

function checkContents(dist) {
  const own = Object.values(JSON.parse(readFileSync('.cache/contracts.json', 'utf8')).bytecode)
  // viem's `call`, which ENS needs, brings these helpers into the page. The sandbox's contracts must stay out.
  const inViem = readFileSync('node_modules/viem/_esm/constants/contracts.js', 'utf8')
  for (const name of readdirSync(dist, { recursive: true }).filter((name) => /\.(js|json)$/.test(name))) {
    // Solidity's code opens by storing the free memory pointer.
    const codes = readFileSync(join(dist, name), 'utf8').match(/6[01][0-9a-f]{2,4}604052[0-9a-f]{100,}/gi) ?? []
    const allowed = name.startsWith('web') ? [...own, inViem] : own
    assert.ok(
      codes.every((code) => allowed.some((known) => known.includes(code))),
      `${name} holds third-party bytecode.`,
    )
  }
  assert.match(readFileSync(join(dist, 'web/licenses.txt'), 'utf8'), /## react - .*\(MIT\)\s+MIT License/)
}

async function withServer(flags, use) {
  const env = { PATH: process.env.PATH }
  const command = join(folder, 'node_modules/.bin/plainswap')
  const child = spawn(command, ['--port', '0', ...flags], { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] })
  const closed = once(child, 'close')
  try {
    const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), closed])
    assert.match(String(line), /^Plainswap is running/)
    await use(line.split(' ').at(-1))
  } finally {
    child.kill()
    await closed
  }
  assert.equal(child.exitCode, 0)
}

async function checkPage(url, { practice }) {
  const [, entry] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(url)).text())
  const { status, headers } = await fetch(new URL(entry, url), { headers: { 'accept-encoding': 'br' } })
  assert.deepEqual([status, headers.get('content-encoding')], [200, 'br'])
  assert.match(headers.get('cache-control'), /immutable/)
  assert.equal((await (await fetch(`${url}/config.json`)).json()).practice, practice)
}

async function settleOneOrder(url) {
  const client = new Client({ name: 'check-package', version: '1' })
  await client.connect(new StreamableHTTPClientTransport(new URL(`${url}/mcp`)))
  async function call(name, input) {
    const { isError, content, structuredContent } = await client.callTool({ name, arguments: input })
    assert.ok(!isError, content[0].text)
    return structuredContent
  }
  const account = privateKeyToAccount(generatePrivateKey())
  const { reading } = await call('read_sentence', { text: 'swap 100 USDC for WETH on Base' })
  const built = await call('build_order', { ...reading.draft, owner: account.address })
  const wallet = createWalletClient({ account, transport: http(built.rpcUrl) }).extend(publicActions)
  const { address } = built.buyToken
  const balance = () =>
    wallet.readContract({ address, abi: erc20Abi, functionName: 'balanceOf', args: [account.address] })
  const before = await balance()
  for (const { to, data, value } of built.transactions) {
    await wallet.waitForTransactionReceipt({ hash: await wallet.sendTransaction({ to, data, value: BigInt(value) }) })
  }
  const { uid } = await call('submit_order', {
    order: built.order,
    signature: await account.signTypedData(built.typedData),
  })
  await fetch(`${url}/sandbox/8453/solver/run`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '{}',
  })
  const { status, bought } = await call('get_order', { chain: 'base', uid })
  assert.equal(status, 'filled')
  assert.equal(await balance(), before + BigInt(bought.atoms))
  await client.close()
  console.log(`The installed package settled an order: 100 USDC for ${bought.amount} WETH.`)
}

try {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  npm(['install', process.argv[2] ?? pack(), '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error'], folder)
  checkContents(join(folder, 'node_modules/plainswap/dist'))
  assert.match(npm(['exec', '--no', '--', 'plainswap', '--version'], folder), /^\d+\.\d+\.\d+/)
  await withServer(['--live'], (url) => checkPage(url, { practice: false }))
  await withServer([], async (url) => {
    await checkPage(url, { practice: true })
    await settleOneOrder(url)
  })
} finally {
  rmSync(folder, { recursive: true, force: true })
}
