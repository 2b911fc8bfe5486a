import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { expect, test } from '@playwright/test'
import { controlsAt } from '../src/sandbox/testing/start-sandbox.ts'
import { connectAgent } from '../src/server/agent-tools/testing/agent.ts'
import { spawnCli, startServer } from './support/server.ts'

const SWAP = { chain: 'base', sellToken: 'USDC', buyToken: 'WETH', amount: '100' }

function documentedTransport(...flags: string[]) {
  const [configuration = ''] = /^\{ "mcpServers".*$/m.exec(readFileSync('docs/agents.md', 'utf8')) ?? []
  const { command, args } = JSON.parse(configuration.replace('/path/to/plainswap', '.')).mcpServers.plainswap
  return new StdioClientTransport({ command, args: [...args, ...flags], stderr: 'ignore' })
}

/** Zombies aside: they have ended. */
function processes() {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n')
  return rows.map((row) => row.trim().split(/\s+/)).filter(([, , state]) => !state?.startsWith('Z'))
}

test('an agent on stdio fills an order in a sandbox of its own', async () => {
  const agent = await connectAgent(documentedTransport())
  try {
    const built = await agent.call('build_order', { ...SWAP, owner: agent.owner })
    expect(built.rpcUrl).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/sandbox\/8453\/rpc$/)
    const balances = () =>
      Promise.all([built.sellToken, built.buyToken].map((held) => agent.balance(built.rpcUrl, held)))
    const [usdc, weth] = await balances()
    const { uid } = await agent.place(built)
    await controlsAt(built.rpcUrl.replace(/\/rpc$/, '')).runSolver(uid)
    const { status, bought } = await agent.call('get_order', { chain: 'base', uid })
    expect([status, await balances()]).toEqual(['filled', [usdc - 100_000000n, weth + BigInt(bought.atoms)]])
  } finally {
    await agent.client.close()
  }
})

test('when stdin closes, what was asked is answered on a clean stdout and no anvil is left', async () => {
  const { child, exited } = spawnCli(['mcp'])
  const ask = (id: number) =>
    `${JSON.stringify({ jsonrpc: '2.0', id, method: 'tools/call', params: { name: 'get_quote', arguments: SWAP } })}\n`
  child.stdin.write(ask(1))
  await once(child.stdout, 'data')
  const anvils = processes().flatMap(([pid, parent]) => (parent === String(child.pid) ? [pid] : []))
  child.stdin.end(ask(2))

  const { code, stdout } = await exited
  const answered = (id: number) => ({
    id,
    result: { structuredContent: { mode: 'practice', sell: { amount: '100' } } },
  })
  expect(
    stdout
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject([answered(1), answered(2)])
  expect([code, anvils.length, processes().filter(([pid]) => anvils.includes(pid))]).toEqual([0, 1, []])
})

test('--live says so on both transports, and the build serves llms.txt', async () => {
  const server = await startServer(['--live'])
  try {
    for (const transport of [
      documentedTransport('--live'),
      new StreamableHTTPClientTransport(new URL(`${server.url}/mcp`)),
    ]) {
      const agent = await connectAgent(transport, 'live')
      const answer = await agent
        .call('resolve_token', { chain: 'base', token: 'usdc' })
        .finally(() => agent.client.close())
      expect(answer).toMatchObject({ mode: 'live', token: { decimals: 6 } })
    }
    expect(await (await fetch(`${server.url}/llms.txt`)).text()).toBe(readFileSync('public/llms.txt', 'utf8'))
  } finally {
    await server.stop()
  }
})

test('a mistyped command starts nothing', async () => {
  const stderr = expect.stringContaining("Unexpected argument 'live'")
  expect(await spawnCli(['mcp', 'live']).exited).toEqual({ code: 1, stdout: '', stderr })
})
