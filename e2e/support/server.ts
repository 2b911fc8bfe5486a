import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url))

/** Runs the built command. It gets none of the settings in the developer's own environment. */
export function spawnCli(args: string[], env: Record<string, string> = {}) {
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env
  const child = spawn(process.execPath, [CLI, ...args], { env: { PATH, HOME, TMPDIR, SystemRoot, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].on('data', (chunk) => {
      output[name] += chunk
    })
  }
  const exited = once(child, 'close').then(() => ({ code: child.exitCode, ...output }))
  return { child, output, exited }
}

export type RunningServer = Awaited<ReturnType<typeof startServer>>

/** On a free port. The rate limit is off unless `env` sets it, because all tests call from one address. */
export async function startServer(args: string[] = [], env: Record<string, string> = {}) {
  const { child, output, exited } = spawnCli(['--port', '0', ...args], { RATE_LIMIT_PER_MINUTE: '0', ...env })
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const [, address] = /(http:\/\/\S+)\n/.exec(output.stdout) ?? []
      if (address) resolve(address)
    })
    exited.then(({ stderr }) => reject(new Error(`The server did not start: ${stderr}`)), reject)
  })
  return {
    url,
    pid: child.pid,
    output,
    stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      return exited
    },
  }
}
