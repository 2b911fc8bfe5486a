import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { createInterface } from 'node:readline'
import { expect, test } from '@playwright/test'
import { spawnCli, startServer } from './server.ts'

/** Zombies aside: they have ended, and only wait for their parent to notice. */
function processes() {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,stat='], { encoding: 'utf8' }).trim().split('\n')
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, , state]) => !state?.startsWith('Z'))
    .map(([pid, parent]) => ({ pid: Number(pid), parent: Number(parent) }))
}

test('--version and --help print and exit', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'))
  expect(await spawnCli(['--version']).exited).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  expect(await spawnCli(['--help']).exited).toMatchObject({ code: 0, stdout: expect.stringContaining('--live') })
})

test('what cannot start says why in one line', async () => {
  const busy = await startServer(['--live'])
  const { port } = new URL(busy.url)
  const cases: [string[], Record<string, string>, string][] = [
    [['--port', port], {}, `Port ${port} is already in use`],
    [['--port', 'eighty'], {}, '--port must be a whole number'],
    [['--lvie'], {}, "Unknown option '--lvie'"],
    [['--json'], { PORT: '0' }, '--json is only for the check command'],
    [[], { PORT: '0', HOST: '0.0.0.0' }, 'loopback only'],
    [['--live'], { PORT: '0', RATE_LIMIT_PER_MINUTE: 'many' }, 'RATE_LIMIT_PER_MINUTE must be'],
    [['--live'], { PORT: '0', PLAINSWAP_CONFIG: 'absent.json' }, 'PLAINSWAP_CONFIG (absent.json): cannot be read'],
  ]
  try {
    for (const [args, env, cause] of cases) {
      const { code, stdout, stderr } = await spawnCli(args, env).exited
      expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringContaining(cause)]])
    }
  } finally {
    await busy.stop()
  }
})

test('check passes a working network, and exits with 1 on a broken one', async () => {
  const server = await startServer()
  try {
    const root = `${server.url}/sandbox/8453`
    const onSandbox = { rpcUrls: [`${root}/rpc`], orderbookUrl: root }
    const config = {
      tokenLists: [],
      priceFeedUrl: root,
      bridgeUrl: false,
      networks: { base: onSandbox, gnosis: onSandbox },
    }
    const env = { PLAINSWAP_CONFIG: test.info().outputPath('config.json') }
    writeFileSync(env.PLAINSWAP_CONFIG, JSON.stringify(config))
    await fetch(`${root}/time`)

    const [working, broken] = await Promise.all([
      spawnCli(['check', 'Base'], env).exited,
      spawnCli(['check', '100', '--json'], env).exited,
    ])
    expect(working).toEqual({ code: 0, stdout: expect.stringMatching(/1 noted, 0 failed\.\n$/), stderr: '' })
    expect([broken.code, JSON.parse(broken.stdout).findings[0]]).toEqual([
      1,
      expect.objectContaining({ network: 'gnosis', check: 'rpc', status: 'fail' }),
    ])
  } finally {
    await server.stop()
  }
})

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  test(`${signal} lets an open request finish and leaves no anvil`, async () => {
    const server = await startServer()
    try {
      const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'eth_blockNumber' })
      await fetch(`${server.url}/sandbox/8453/rpc`, { method: 'POST', body })
      const chains = processes().filter(({ parent }) => parent === server.pid)
      expect(chains).not.toEqual([])

      const open = request(`${server.url}/api/intent`, { method: 'POST', headers: { expect: '100-continue' } })
      await once(open, 'continue')
      const exited = server.stop(signal)
      await expect
        .poll(() =>
          fetch(`${server.url}/health`).then(
            () => 'open',
            () => 'closed',
          ),
        )
        .toBe('closed')
      // npm passes on a signal that the terminal has already sent.
      void server.stop(signal)
      const [response] = await once(open.end(JSON.stringify({ text: 'swap 1 ETH for USDC' })), 'response')
      expect(response.resume().statusCode).toBe(200)

      expect(await exited).toMatchObject({ code: 0, stderr: '' })
      const theirs = [server.pid, ...chains.map(({ pid }) => pid)]
      expect(processes().filter(({ pid, parent }) => theirs.includes(pid) || theirs.includes(parent))).toEqual([])
    } finally {
      await server.stop()
    }
  })
}

test('stopping `npm start` stops the server under it', async () => {
  const npm = spawn('npm', ['start', '--silent', '--', '--port', '0'], { env: { PATH: process.env.PATH } })
  // Its output closes only once every process that holds it has ended.
  const closed = once(npm, 'close')
  const [line] = await once(createInterface(npm.stdout), 'line')
  npm.kill('SIGTERM')
  await closed
  expect(line).toMatch(/^Plainswap is running in Practice at http:/)
  await expect(fetch(line.split(' ').at(-1))).rejects.toThrow()
})
