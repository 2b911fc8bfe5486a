// The steps that the npm scripts share. Only Node's own modules are imported: nothing may be installed yet.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const BUILD_INPUTS = [
  'src',
  'public',
  'scripts',
  'stubs',
  'index.html',
  'tsconfig.json',
  'vite.config.ts',
  'package.json',
  'package-lock.json',
]
const BUILD_STAMP = 'dist/.inputs'

process.chdir(fileURLToPath(new URL('..', import.meta.url)))

/** Runs a command in view of the user, and ends this process if it fails. */
export function run(command, args, env = {}) {
  const { status, error } = spawnSync(command, args, {
    stdio: 'inherit',
    env: { ...process.env, ...env },
    shell: process.platform === 'win32',
  })
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

export function runTool(name, args, env) {
  run(join('node_modules', '.bin', name), args, env)
}

function readLockedPackages(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {}
}

export function installIfStale() {
  const installed = readLockedPackages('node_modules/.package-lock.json')
  const isCurrent = Object.entries(readLockedPackages('package-lock.json')).every(
    // A link has no version. The folder that it points to is listed too.
    ([path, { version, optional, link }]) =>
      path === '' || link || (installed[path] ? installed[path].version === version : optional),
  )
  if (isCurrent) return
  console.error('Installing packages…')
  run('npm', ['ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'], {
    // Under `prepare`, the flags of the outer npm command would be inherited.
    npm_config_global: 'false',
    npm_config_dry_run: 'false',
  })
}

export async function prepareContracts() {
  const { compileContracts } = await import('./compile-contracts.mjs')
  await compileContracts()
}

function listFiles(path) {
  if (!statSync(path).isDirectory()) return [path]
  return readdirSync(path)
    .filter((name) => name !== 'testing' && !name.includes('.test.'))
    .sort()
    .flatMap((name) => listFiles(join(path, name)))
}

/** By content: a checkout or a copy changes file times without changing the build. */
function hashBuildInputs() {
  const hash = createHash('sha256')
  for (const path of BUILD_INPUTS.flatMap(listFiles)) hash.update(`\0${path}\0`).update(readFileSync(path))
  return hash.digest('hex')
}

export async function buildIfStale() {
  const inputs = hashBuildInputs()
  const isWhole = [BUILD_STAMP, 'dist/cli.js', 'dist/web/index.html'].every((path) => existsSync(path))
  if (isWhole && readFileSync(BUILD_STAMP, 'utf8') === inputs) return
  console.error('Building…')
  await prepareContracts()
  rmSync('dist', { recursive: true, force: true })
  runTool('vite', ['build', '--logLevel', 'warn'], { NODE_ENV: 'production' })
  writeFileSync(BUILD_STAMP, inputs)
}

/** npm passes a signal to the shell that it started. Where that shell is dash, it dies without passing it on. */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return
  const parent = process.ppid
  setInterval(() => process.ppid !== parent && process.kill(process.pid, 'SIGHUP'), 100).unref()
}
