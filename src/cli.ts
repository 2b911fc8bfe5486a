#!/usr/bin/env node
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import type { Hono } from 'hono'
import { version } from '../package.json'
import { type Flags, getSettings, parseFlags, USAGE } from './command-line.ts'
import { listen, requireLoopback } from './server/listen.ts'
import { readOperatorConfig } from './server/operator-config.ts'
import { createServer } from './server/server.ts'
import { parseSettings } from './server/settings.ts'
import { StartError } from './server/start-error.ts'

const FLUSH_PATIENCE_MS = 1000

/** The handlers stay: under npm one Ctrl-C arrives twice, and the second must not cut the clean-up short. */
function waitForStopSignal(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
  })
}

async function withSandboxUnless(live: boolean | undefined, work: (sandbox?: Hono) => Promise<void>): Promise<void> {
  const sandbox = live ? undefined : (await import('./sandbox/sandbox.ts')).createSandbox()
  await work(sandbox?.app).finally(sandbox?.close)
}

async function serve({ port, live }: Flags): Promise<void> {
  const settings = getSettings({ port })
  if (!live) requireLoopback(settings.HOST)
  await withSandboxUnless(live, async (sandbox) => {
    const server = await createServer({ settings, sandbox, webRoot: fileURLToPath(new URL('web', import.meta.url)) })
    const listener = await listen(server.app, settings.HOST, settings.PORT)
    const stopped = waitForStopSignal()
    console.log(`Plainswap is running in ${live ? 'Live' : 'Practice'} at ${listener.url}`)
    await stopped
    await listener.close()
    server.close()
  })
}

/** Many agents may run at once, so each sandbox takes a free port unless the flag names one. */
async function serveAgent({ port = '0', live }: Flags): Promise<void> {
  const { PLAINSWAP_CONFIG, PORT: sandboxPort } = getSettings({ port })
  const operator = readOperatorConfig(PLAINSWAP_CONFIG)
  const { serveStdio } = await import('./server/agent-tools/stdio.ts')
  await withSandboxUnless(live, (sandbox) =>
    serveStdio({ operator, sandbox, sandboxPort, stopped: waitForStopSignal() }),
  )
}

/** The server's other settings mean nothing to a command that only reads, so a bad one stops nothing. */
function getConfigPath(): string | undefined {
  return parseSettings({ PLAINSWAP_CONFIG: process.env.PLAINSWAP_CONFIG }).PLAINSWAP_CONFIG
}

/** Exiting would drop what a pipe has not yet taken. Its reader may also have gone. */
function flushOutput(): Promise<unknown> {
  return new Promise((resolve) => process.stdout.on('error', resolve).write('', resolve))
}

async function check({ operands: networks, origin, json }: Flags): Promise<void> {
  const { runCheck } = await import('./server/check/command.ts')
  if (!(await runCheck({ networks, origin, json, configPath: getConfigPath() }, console.log))) process.exitCode = 1
  await flushOutput()
}

async function watch({ operands: [address, ...networks] }: Flags): Promise<void> {
  const stop = new AbortController()
  void waitForStopSignal().then(() => stop.abort())
  process.stdout.on('error', () => stop.abort())
  const { runWatch } = await import('./server/watch/command.ts')
  await runWatch({ address, networks, configPath: getConfigPath(), signal: stop.signal }, console.log)
  // A reader that has stalled must not keep the command from ending.
  await Promise.race([flushOutput(), setTimeout(FLUSH_PATIENCE_MS)])
}

try {
  const flags = parseFlags(process.argv.slice(2))
  if (flags.help) console.log(USAGE)
  else if (flags.version) console.log(version)
  else if (flags.command === 'check') await check(flags)
  else if (flags.command === 'watch') await watch(flags)
  else if (flags.command === 'mcp') await serveAgent(flags)
  else await serve(flags)
  process.exit()
} catch (error) {
  if (!(error instanceof StartError)) throw error
  console.error(`plainswap: ${error.message.replace(/\s+/g, ' ')}`)
  process.exit(1)
}
