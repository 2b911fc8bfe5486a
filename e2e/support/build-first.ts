import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

/** The tests drive the built app, so they must never meet a stale one. */
export default function buildFirst(): void {
  const script = fileURLToPath(new URL('../../scripts/build.mjs', import.meta.url))
  execFileSync(process.execPath, [script], { stdio: 'inherit' })
}
