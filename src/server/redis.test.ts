import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { Hono } from 'hono'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { listen } from './listen.ts'
import { claims, modelHost } from './testing/model-host.ts'
import { EXAMPLE, temporaryFolder, testServer } from './testing/test-server.ts'

const hasRedis = !spawnSync('redis-server', ['--version']).error
if (!hasRedis) console.warn('Skipped the Redis tests: redis-server is not installed.')

async function freePort() {
  const { url, close } = await listen(new Hono(), '127.0.0.1', 0)
  await close()
  return new URL(url).port
}

async function startRedis(port) {
  const folder = temporaryFolder()
  const child = spawn('redis-server', ['--port', port, '--bind', '127.0.0.1', '--save', '', '--dir', folder])
  const exited = once(child, 'exit')
  const stop = () => child.kill('SIGKILL') && exited
  onTestFinished(stop)
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => String(chunk).includes('Ready to accept') && resolve())
    exited.then(() => reject(new Error('redis-server did not start')), reject)
  })
  return { child, stop }
}

async function twoReplicas(port, env = {}) {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const settings = { REDIS_URL: `redis://127.0.0.1:${port}`, ...env }
  const replicas = [await testServer(settings), await testServer(settings)]
  const reconnected = () => {
    const returns = () => log.mock.calls.filter(([line]) => line.includes('available again'))
    return expect.poll(returns, { timeout: 30_000 }).toHaveLength(2)
  }
  async function burst(size, from) {
    const answers = await Promise.all(Array.from({ length: size }, (_, i) => replicas[i % 2].ask(EXAMPLE, { from })))
    return { passed: answers.filter(({ status }) => status === 200).length, limited: answers.filter(isLimited).length }
  }
  return { replicas, burst, reconnected }
}

const isLimited = ({ status, headers }) => status === 429 && /^([1-9]|[1-5]\d|60)$/.test(headers['retry-after'])

describe.skipIf(!hasRedis)('two replicas with Redis', () => {
  test('share one limit, lose no request when it stops, and use it again when it returns', async () => {
    const port = await freePort()
    const redis = await startRedis(port)
    const { burst, reconnected } = await twoReplicas(port)
    expect(await burst(200, '192.0.2.1')).toEqual({ passed: 30, limited: 170 })

    // Frozen first, so that it dies with these requests unanswered.
    redis.child.kill('SIGSTOP')
    const underWay = burst(20, '192.0.2.2')
    await redis.stop()
    expect(await underWay).toEqual({ passed: 20, limited: 0 })
    expect(await burst(200, '192.0.2.3')).toEqual({ passed: 60, limited: 140 })
    expect(await burst(200, '192.0.2.1')).toEqual({ passed: 30, limited: 170 })

    await startRedis(port)
    await reconnected()
    expect(await burst(200, '192.0.2.4')).toEqual({ passed: 30, limited: 170 })
  })

  test('start without it, and answer while it hangs', async () => {
    const port = await freePort()
    const { burst, reconnected } = await twoReplicas(port)
    expect(await burst(2, '192.0.2.1')).toEqual({ passed: 2, limited: 0 })
    const redis = await startRedis(port)
    await reconnected()
    redis.child.kill('SIGSTOP')
    expect(await burst(2, '192.0.2.1')).toEqual({ passed: 2, limited: 0 })
  })

  test("share the model's answers, each with its own caller only", async () => {
    const port = await freePort()
    await startRedis(port)
    const host = await modelHost(claims({ amount: '100', sellToken: 'USDC', buyToken: 'ETH' }))
    const { replicas } = await twoReplicas(port, { ...host.env, INTENT_PARSER: 'model' })
    const [first, second] = [await replicas[0].ask(), await replicas[1].ask()]
    expect(second).toMatchObject({ data: first.data, headers: { 'x-ophis-cache': 'hit' } })
    expect(host.calls).toHaveLength(1)
    const stranger = await replicas[1].ask(EXAMPLE, { from: '192.0.2.1' })
    expect([stranger.headers['x-ophis-cache'], host.calls.length]).toEqual([undefined, 2])
  })
})
