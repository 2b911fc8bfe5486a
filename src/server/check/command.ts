import { NETWORKS } from '../../market/networks.ts'
import { readOperatorConfig } from '../operator-config.ts'
import { parseNetworks } from '../parse-networks.ts'
import { StartError } from '../start-error.ts'
import type { NetworkFinding } from './finding.ts'
import { createPage } from './page.ts'
import { preflight } from './preflight.ts'

/** Stands for any site: a service that lets it in lets all in. */
const ANY_ORIGIN = 'https://plainswap.example'
const STATUS_WORDS = { ok: 'ok', note: 'note', fail: 'FAIL' }

interface CheckOptions {
  /** As they were typed. None means all. */
  networks: string[]
  configPath?: string
  origin?: string
  json?: boolean
}

/** `plainswap check`. Gives whether nothing failed. */
export async function runCheck(options: CheckOptions, print: (line: string) => void): Promise<boolean> {
  const networks = options.networks.length > 0 ? parseNetworks(options.networks) : NETWORKS
  const page = createPage(parseOrigin(options.origin ?? ANY_ORIGIN))
  const operator = readOperatorConfig(options.configPath)

  const findings: NetworkFinding[] = []
  for await (const finding of preflight(page, operator, networks)) {
    findings.push(finding)
    if (!options.json) print(formatFinding(finding))
  }
  const count = (status: NetworkFinding['status']) => findings.filter((each) => each.status === status).length
  const ok = count('fail') === 0
  const summary = `${count('ok')} ok, ${count('note')} noted, ${count('fail')} failed.`
  print(options.json ? JSON.stringify({ ok, findings }, null, 2) : summary)
  return ok
}

function formatFinding({ status, network, check, subject, message }: NetworkFinding): string {
  return `${STATUS_WORDS[status].padEnd(4)}  ${network.padEnd(9)}  ${check.padEnd(9)}  ${subject}  ${message}`
}

function parseOrigin(text: string): string {
  if (/^\s*https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text).origin
  throw new StartError('--origin must be the address of your site, such as https://swap.example.com.')
}
