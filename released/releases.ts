import { readdirSync, readFileSync } from 'node:fs'

const isObject = (value) => typeof value === 'object' && value !== null

/** Each folder of captures is named after its release. */
export const RELEASES = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'probes')
  .map(({ name }) => name)

/** What a release answered, by what it was asked. */
export function readCapture(release, topic) {
  const text = readFileSync(new URL(`${release}/${topic}.jsonl`, import.meta.url), 'utf8')
  return Object.fromEntries(
    text
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  )
}

/** One line for each released value that is gone or changed. An object may gain fields, an `enum` values, and a `oneOf` later alternatives. */
export function findBreaks(released, today, path = []) {
  const broken = [`${path.join(' › ')}: was ${JSON.stringify(released)}, is ${JSON.stringify(today)}`]
  if (!isObject(released) || !isObject(today)) return released === today ? [] : broken
  if (Array.isArray(released) !== Array.isArray(today)) return broken
  if (Array.isArray(released)) {
    if (path.at(-1) === 'enum') return released.every((value) => today.includes(value)) ? [] : broken
    if (path.at(-1) === 'oneOf' ? today.length < released.length : today.length !== released.length) return broken
  }
  return Object.entries(released).flatMap(([key, value]) => findBreaks(value, today[key], [...path, key]))
}
