#!/usr/bin/env node
import { fileURLToPath } from 'node:url'
import { version } from '../package.json'
import { readFlags, settingsFor, USAGE } from './command-line.ts'
import { listen, requireLoopback } from './server/listen.ts'
import { createServer } from './server/server.ts'
import type { Settings } from './server/settings.ts'
import { StartError } from './server/start-error.ts'

async function serve(settings: Settings, live: boolean): Promise<void> {
  if (!live) requireLoopback(settings.HOST)
  const sandbox = live ? undefined : (await import('./sandbox/sandbox.ts')).createSandbox()
  try {
    const webRoot = fileURLToPath(new URL('web', import.meta.url))
    const server = await createServer({ settings, sandbox: sandbox?.app, webRoot })
    const listener = await listen(server.app, settings.HOST, settings.PORT)
    // The handlers stay: under npm one Ctrl-C arrives twice, and the second must not cut the clean-up short.
    const stopped = new Promise((resolve) => {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
    })
    console.log(`Plainswap is running in ${live ? 'Live' : 'Practice'} at ${listener.url}`)
    await stopped
    await listener.close()
    server.close()
  } finally {
    await sandbox?.close()
  }
}

try {
  const flags = readFlags(process.argv.slice(2))
  if (flags.help) console.log(USAGE)
  else if (flags.version) console.log(version)
  else await serve(settingsFor(flags), flags.live ?? false)
  process.exit(0)
} catch (error) {
  if (!(error instanceof StartError)) throw error
  console.error(`plainswap: ${error.message.replace(/\s+/g, ' ')}`)
  process.exit(1)
}
