#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import type { Hono } from 'hono'
import { version } from '../package.json'
import { type Flags, getSettings, parseFlags, USAGE } from './command-line.ts'
import { listen, requireLoopback } from './server/listen.ts'
import { readOperatorConfig } from './server/operator-config.ts'
import { createServer } from './server/server.ts'
import { parseSettings } from './server/settings.ts'
import { StartError } from './server/start-error.ts'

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

async function check({ networks, origin, json }: Flags): Promise<void> {
  // The server's other settings mean nothing here, so a bad one stops nothing.
  const configPath = parseSettings({ PLAINSWAP_CONFIG: process.env.PLAINSWAP_CONFIG }).PLAINSWAP_CONFIG
  const { runCheck } = await import('./server/check/command.ts')
  if (!(await runCheck({ networks, origin, json, configPath }, console.log))) process.exitCode = 1
  // Exiting would drop what a pipe has not yet taken. Its reader may also have gone.
  await new Promise((resolve) => process.stdout.on('error', resolve).write('', resolve))
}

try {
  const flags = parseFlags(process.argv.slice(2))
  if (flags.help) console.log(USAGE)
  else if (flags.version) console.log(version)
  else if (flags.check) await check(flags)
  else if (flags.mcp) await serveAgent(flags)
  else await serve(flags)
  process.exit()
} catch (error) {
  if (!(error instanceof StartError)) throw error
  console.error(`plainswap: ${error.message.replace(/\s+/g, ' ')}`)
  process.exit(1)
}
