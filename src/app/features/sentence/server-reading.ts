import * as z from 'zod/mini'
import type { Draft } from '../../../intent/draft.ts'
import { LANGUAGES } from '../../../intent/language-codes.ts'
import { readLink, writeLink } from '../../../intent/link.ts'
import { ENTITY_TYPES, type RequestReading, WARNING_CODES } from '../../../intent/reading.ts'
import { MAX_ORDERS } from '../../../intent/request.ts'
import { writeRequestLink } from '../../../intent/request-link.ts'
import { decimalComma } from '../../state/locale.ts'
import { getReadOptions } from '../../state/read-options.ts'
import { currentRoute, getWarnings } from '../../state/route.ts'
import { showReading } from '../../state/route-actions.ts'

const TIMEOUT_MS = 7_000
/** The server allows 30 a minute, and other tabs may be asking too. */
const MOST_PER_MINUTE = 15

const span = { start: z.int(), end: z.int() }

const choiceSchema = z.object({ label: z.string(), text: z.string() })
const orderSchema = z.pipe(
  z.record(z.string(), z.union([z.string(), z.number(), z.array(z.string())])),
  z.transform(checkDraft),
)

/** Only a trade: the server reads commands just as the page does. */
const answerSchema = z.object({
  data: z.object({
    language: z.enum(LANGUAGES),
    entities: z.array(z.object({ type: z.enum(ENTITY_TYPES), value: z.string(), raw: z.string(), ...span })),
    warnings: z.array(
      z.object({
        code: z.enum(WARNING_CODES),
        message: z.string(),
        choices: z.optional(z.array(choiceSchema)),
        ...span,
      }),
    ),
    request: z.object({
      kind: z.literal('trade'),
      orders: z.array(orderSchema).check(z.minLength(1), z.maxLength(MAX_ORDERS)),
      quoteOnly: z.optional(z.literal(true)),
    }),
    link: z.string(),
  }),
})

let askedAt: number[] = []

/** Asks the server for its reading of the sentence on screen. If it has none to give, the page's own stands. */
export async function consultServer(): Promise<void> {
  const asked = currentRoute()
  askedAt = askedAt.filter((time) => Date.now() - time < 60_000)
  if (!asked.reading || askedAt.length >= MOST_PER_MINUTE) return
  askedAt.push(Date.now())

  const answer = await fetchReading(asked.sentence).catch(() => undefined)
  // Every keystroke and every edit of the form replaces the reading.
  if (!answer || currentRoute().reading !== asked.reading) return
  // Only the page knows that this browser writes a decimal comma.
  const localDoubts = decimalComma ? getWarnings(asked).filter(({ code }) => code === 'ambiguous') : []
  const reading = { ...answer, warnings: localDoubts.length > 0 ? getWarnings(asked) : answer.warnings }
  if (getMeaning(reading) !== getMeaning(asked.reading)) showReading(reading)
}

async function fetchReading(text: string) {
  const { now, timeZone, language } = getReadOptions()
  const response = await fetch('api/intent', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ text, version: 2, now, timeZone, language }),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  return answerSchema.parse(await response.json()).data
}

/** A link's reader checks every field of a draft, so the server's draft takes the same road. */
function checkDraft(fields: Record<string, string | number | string[]>): Draft {
  const { draft, problems } = readLink({ search: '', hash: writeLink(fields as unknown as Draft).slice(1) })
  if (problems[0]) throw new Error(problems[0].code)
  return draft
}

function getMeaning({ request, warnings }: RequestReading): string {
  return request.kind === 'trade' ? `${writeRequestLink(request.orders)} ${warnings.map(({ code }) => code)}` : ''
}
