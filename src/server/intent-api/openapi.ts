import * as z from 'zod'
import { version } from '../../../package.json'
import { MAX_BODY_BYTES } from '../json-body.ts'
import { errorSchema } from './schemas.ts'
import { eitherAnswerSchema, eitherRequestSchema } from './schemas-2.ts'

const SCHEMAS = { IntentRequest: eitherRequestSchema, IntentAnswer: eitherAnswerSchema, Error: errorSchema }

function json(description: string, schema: keyof typeof SCHEMAS) {
  return { description, content: { 'application/json': { schema: { $ref: `#/components/schemas/${schema}` } } } }
}

export function createOpenApiDocument() {
  const responses = {
    200: {
      ...json(
        'The reading, in the version asked for. In version 1, text that asks for no swap has the intent `unknown`.',
        'IntentAnswer',
      ),
      headers: {
        'x-ophis-cache': {
          description: 'Present when this caller sent the same text, from the same origin, within five minutes',
          schema: { type: 'string', enum: ['hit'] },
        },
      },
    },
    400: json(`BAD_INPUT: invalid JSON, an unusable field, or a body over ${MAX_BODY_BYTES} bytes.`, 'Error'),
    403: json('FORBIDDEN: the `Origin` is not allowed.', 'Error'),
    405: json('BAD_INPUT: another method.', 'Error'),
    429: {
      ...json('RATE_LIMITED: too many requests from this address in the last 60 seconds.', 'Error'),
      headers: { 'Retry-After': { description: 'Seconds until a request will pass', schema: { type: 'integer' } } },
    },
    500: json('UPSTREAM: the server is set to use a model and has no key. INTERNAL: a fault in the server.', 'Error'),
    502: json('UPSTREAM: the model is unavailable. INVALID_JSON: its output fails the schema.', 'Error'),
    504: json('TIMEOUT: the model gave no whole answer in five seconds.', 'Error'),
  }
  const schemas = Object.entries(SCHEMAS).map(([name, schema]) => {
    // As input, so that objects stay open to the fields that later releases add.
    const { $schema: _dialect, ...jsonSchema } = z.toJSONSchema(schema, { io: 'input' })
    return [name, jsonSchema]
  })
  return {
    openapi: '3.1.0',
    info: { title: 'Plainswap intent API', version },
    paths: {
      '/api/intent': {
        post: {
          operationId: 'readIntent',
          summary: 'Read a sentence as a trade or a command',
          description: 'It never signs, places or executes anything.',
          security: [],
          requestBody: { required: true, ...json('The sentence.', 'IntentRequest') },
          responses,
        },
      },
    },
    components: { schemas: Object.fromEntries(schemas) },
  }
}
