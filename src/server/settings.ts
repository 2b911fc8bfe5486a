import * as z from 'zod'
import { isOriginPattern } from './access/origins.ts'
import { StartError } from './start-error.ts'

function wholeNumber(max: number) {
  const error = `must be a whole number from 0 to ${max}`
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number(error).max(max, error))
}

const portSchema = wholeNumber(65_535)

const originsSchema = z
  .string()
  .transform((list): string[] => list.toLowerCase().match(/[^\s,]+/g) ?? [])
  .pipe(
    z.array(
      z.string().refine(isOriginPattern, {
        error: ({ input }) => `must list origins like https://example.com or https://*.example.com, not ${input}`,
      }),
    ),
  )

const settingsSchema = z.object({
  PORT: portSchema.default(4280),
  HOST: z
    .string()
    .transform((host) => host.toLowerCase().replace(/^\[(.*)\]$/, '$1'))
    .pipe(z.union([z.hostname(), z.ipv6()], 'must be an IP address or a host name, with no port'))
    .default('127.0.0.1'),
  ALLOWED_ORIGINS: originsSchema.default([]),
  RATE_LIMIT_PER_MINUTE: wholeNumber(1_000_000).default(30),
  CLIENT_IP_HEADER: z
    .string()
    .regex(/^[\w-]+$/, 'must be the name of one header, such as cf-connecting-ip')
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'must be a redis:// or rediss:// URL' }).optional(),
  PLAINSWAP_CONFIG: z.string().optional(),
  MCP_ENDPOINT: z.stringbool('must be on or off').default(true),
  INTENT_PARSER: z.enum(['auto', 'grammar', 'model'], 'must be auto, grammar or model').default('auto'),
  INTENT_MODEL_KEY: z
    .string()
    .regex(/^[!-~]+$/, 'must be printable ASCII with no spaces')
    .optional(),
  INTENT_MODEL_URL: z
    .url({ protocol: /^https?$/, error: 'must be an http or https URL' })
    .default('https://api.libertai.io/v1'),
  INTENT_MODEL: z.string().default('qwen3.6-27b'),
  INTENT_MODEL_CALLS_PER_MINUTE: wholeNumber(1_000_000).default(120),
})

export type Settings = z.infer<typeof settingsSchema>

/** A blank variable counts as unset. Messages repeat no value that could hold a secret. */
export function parseSettings(env: Record<string, string | undefined>): Settings {
  const given = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]))
  const result = settingsSchema.safeParse({
    ...given,
    INTENT_MODEL_KEY: given.INTENT_MODEL_KEY ?? given.LIBERTAI_API_KEY,
  })
  if (result.success) return result.data
  throw new StartError(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`).join(' '))
}

export function parsePortFlag(text: string): number {
  const result = portSchema.safeParse(text)
  if (result.success) return result.data
  throw new StartError(`--port ${result.error.issues[0]?.message}.`)
}
