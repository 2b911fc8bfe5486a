import { readFileSync } from 'node:fs'
import Ajv from 'ajv'
import addFormats from 'ajv-formats'
import { parse } from 'yaml'

/** CoW's description of its orderbook is not ours to commit, so it is read from the path in ORDERBOOK_OPENAPI. */
export const description = process.env.ORDERBOOK_OPENAPI && load(process.env.ORDERBOOK_OPENAPI)

const ajv = addFormats(new Ajv({ strict: false, allErrors: true }))
if (description) ajv.addSchema({ components: description.components }, 'cow')

/** Throws if the description is at hand and has a schema for this answer that the answer breaks. */
export function checkAgainstOpenApi(method, url, { status, body }) {
  if (!description) return false
  const [path] = url.split('?')
  const matches = (template) => new RegExp(`^${template.replace(/\{\w+\}/g, '0x\\w+')}$`).test(path)
  const operation = description.paths[Object.keys(description.paths).find(matches)]?.[method.toLowerCase()]
  const schema = operation?.responses[status]?.content?.['application/json']?.schema
  if (!schema) return false
  const validate = ajv.compile(schema)
  if (!validate(body))
    throw new Error(`${method} ${path} ${status}: ${ajv.errorsText(validate.errors)}\n${JSON.stringify(body)}`)
  return true
}

function load(path) {
  const document = parse(readFileSync(path, 'utf8'), (_, node) =>
    node?.constructor === Object ? toJsonSchema(node) : node,
  )
  allowWhatCowAnswers(document)
  return document
}

/** OpenAPI 3.0's dialect. Its `oneOf`s between kinds of string can never hold, so they become `anyOf`. */
function toJsonSchema({ nullable, oneOf, exclusiveMaximum, ...node }) {
  if (oneOf) node.anyOf = oneOf
  if (node.$ref) node.$ref = `cow${node.$ref}`
  if (exclusiveMaximum) node.exclusiveMaximum = node.maximum
  return nullable ? { anyOf: [node, { type: 'null' }] } : node
}

/** Where CoW's source and its description disagree, the sandbox follows the source. */
function allowWhatCowAnswers({ paths, components: { schemas } }) {
  schemas.OrderPostError.properties.errorType.enum.push('NonZeroFee', 'InvalidValidFrom', 'AlreadyCancelled')
  schemas.AppDataObject.required = ['fullAppData']
  schemas.OrderQuoteResponse.properties.id = { type: ['integer', 'null'] }
  schemas.OnchainOrderData.properties.placementError = { enum: [null, 'preValidationError', 'nonZeroFee', 'other'] }
  const byUids = paths['/api/v1/orders/by_uids'].post.responses[200].content['application/json']
  byUids.schema = { type: 'array', items: byUids.schema }
}
