import { readFileSync } from 'node:fs'
import * as z from 'zod'
import { NETWORKS } from '../market/networks.ts'
import { type OperatorConfig, operatorConfigSchema } from '../trading/config.ts'
import { StartError } from './start-error.ts'

export function readOperatorConfig(path: string | undefined): OperatorConfig {
  if (!path) return {}
  const refusal = (reason: string) => new StartError(`PLAINSWAP_CONFIG (${path}): ${reason}.`)

  let json: unknown
  try {
    json = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, ''))
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error)
    throw refusal(`${error instanceof SyntaxError ? 'not valid JSON' : 'cannot be read'} (${cause})`)
  }

  const result = operatorConfigSchema.safeParse(json, { error: z.locales.en().localeError })
  if (!result.success) {
    throw refusal(
      result.error.issues.map(({ path, message }) => `${path.join('.') || 'the file'}: ${message}`).join('; '),
    )
  }

  // Half a deployment would have people sign for contracts that the orderbook does not settle through.
  for (const { slug, name, cow } of NETWORKS) {
    const own = result.data.networks?.[slug]
    if (!cow && !own?.orderbookUrl !== !own?.contracts) {
      throw refusal(`networks.${slug} needs both orderbookUrl and contracts, because CoW hosts no orderbook on ${name}`)
    }
  }
  return result.data
}
