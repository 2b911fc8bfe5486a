import { createHash } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const require = createRequire(import.meta.url)
const SCRIPT = fileURLToPath(import.meta.url)
const SOURCES = join(dirname(SCRIPT), '../src/sandbox/contracts')
const OUTPUT = join(dirname(SCRIPT), '../.cache/contracts.json')

/** Writes the creation code of the sandbox's own contracts to .cache/contracts.json, unless it is up to date. */
export function compileContracts() {
  const files = readdirSync(SOURCES).filter((file) => file.endsWith('.sol'))
  const input = JSON.stringify({
    language: 'Solidity',
    sources: Object.fromEntries(
      files.sort().map((file) => [file, { content: readFileSync(join(SOURCES, file), 'utf8') }]),
    ),
    settings: { evmVersion: 'cancun', outputSelection: { '*': { '*': ['evm.bytecode.object'] } } },
  })
  const hash = createHash('sha256').update(input).update(require('solc/package.json').version).digest('hex')
  if (existsSync(OUTPUT) && readFileSync(OUTPUT, 'utf8').includes(hash)) return

  const { contracts, errors = [] } = JSON.parse(require('solc').compile(input))
  const failures = errors.filter(({ severity }) => severity === 'error')
  if (failures.length > 0) throw new Error(failures.map(({ formattedMessage }) => formattedMessage).join('\n'))

  const bytecode = Object.values(contracts)
    .flatMap(Object.entries)
    .filter(([, { evm }]) => evm.bytecode.object)
    .map(([name, { evm }]) => [name, evm.bytecode.object])
  // Written beside it and renamed, so that a second process never reads half a file.
  const draft = `${OUTPUT}.${process.pid}`
  mkdirSync(dirname(OUTPUT), { recursive: true })
  writeFileSync(draft, JSON.stringify({ hash, bytecode: Object.fromEntries(bytecode) }))
  renameSync(draft, OUTPUT)
}

if (process.argv[1] && existsSync(process.argv[1]) && realpathSync(process.argv[1]) === SCRIPT) compileContracts()
