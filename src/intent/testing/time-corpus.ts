import { readFileSync } from 'node:fs'

const toTime = (text) => Date.parse(`${/^\d{4}/.test(text) ? '' : '2026-'}${text}Z`) / 1000

function toFields(label) {
  const [key, value] = label.split('=')
  if (key === 'in') return { startsInSeconds: Number(value) }
  if (key === 'at' || key === 'until') return { [key === 'at' ? 'startsAt' : 'expiresAt']: toTime(value) }
  return { type: 'limit', priceOffsetBps: Number(value), limitPriceOf: key }
}

/** The cases of `times.txt`, whose head explains its notation. */
export const TIME_CASES = readFileSync(new URL('times.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => {
    const [text, label] = line.split(' || ')
    return label[0] === '!'
      ? { text, code: label.slice(1) }
      : { text, fields: Object.assign({}, ...label.split(' ').map(toFields)) }
  })
