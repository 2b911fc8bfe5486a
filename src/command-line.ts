import { parseArgs } from 'node:util'
import { parsePortFlag, parseSettings } from './server/settings.ts'
import { StartError } from './server/start-error.ts'

export const USAGE = `Usage: plainswap [options]
       plainswap mcp [options]
       plainswap check [network…] [--json] [--origin <url>]
       plainswap watch <address> [network…]

Serves Plainswap and prints its address. It opens in Practice, on a local chain with play money.
With mcp it serves the agent tools on stdin and stdout instead, and --port is that of their sandbox.
With check it tests Live's RPCs, contracts, orderbooks, token lists and price feed, on the networks
named or on all. It only reads, needs no key, and exits with 1 if anything fails.
With watch it prints a line of JSON whenever one of the address's orders changes in Live, on the
networks named or on all, until it is stopped. It only reads, and needs no key.

Options:
  --live           Leave the sandbox out: the page trades on the real networks only
  -p, --port <n>   Port to listen on; 0 picks a free one (default: PORT, or 4280)
  --json           With check: print the findings as JSON
  --origin <url>   With check: your site's address, for services that let only it in
  -h, --help       Show this text
  -v, --version    Show the version

Environment:
  HOST                   Address to listen on (default 127.0.0.1; any other than loopback needs --live)
  PLAINSWAP_CONFIG       JSON file: RPCs, orderbooks, contracts, app code, partner fee, token lists
  ALLOWED_ORIGINS        Other origins that may call the API, comma-separated
  RATE_LIMIT_PER_MINUTE  API requests per address (default 30; 0 for no limit)
  CLIENT_IP_HEADER       Header in which a trusted proxy gives the caller's address
  REDIS_URL              Redis through which replicas share the limit
  MCP_ENDPOINT           off leaves out the agent tools at /mcp (default on)
  INTENT_MODEL_KEY       Key of an optional model for sentences that the grammar cannot read`

const COMMANDS = ['mcp', 'check', 'watch'] as const

const OPTIONS = {
  live: { type: 'boolean' },
  port: { type: 'string', short: 'p' },
  json: { type: 'boolean' },
  origin: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

export type Flags = ReturnType<typeof parseFlags>

export function parseFlags(args: string[]) {
  try {
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true })
    const command = COMMANDS.find((name) => name === positionals[0])
    const operands = positionals.slice(command ? 1 : 0)
    const serves = !command || command === 'mcp'
    if (serves && operands.length > 0) throw new Error(`Unexpected argument '${operands[0]}'`)
    if (!serves && 'port' in values) throw new Error(`--port is not for the ${command} command`)
    const misplaced = command !== 'check' && ['json', 'origin'].find((name) => name in values)
    if (misplaced) throw new Error(`--${misplaced} is only for the check command`)
    return { ...values, command, operands }
  } catch (error) {
    const [reason] = (error instanceof Error ? error.message : String(error)).split(/\.\s/)
    throw new StartError(`${reason}. See --help.`)
  }
}

export function getSettings({ port }: { port?: string }) {
  return parseSettings(port === undefined ? process.env : { ...process.env, PORT: String(parsePortFlag(port)) })
}
