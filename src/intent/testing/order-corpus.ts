import { readFileSync } from 'node:fs'

const SECONDS = { m: 60, h: 3600, d: 86_400 }
const FIELDS = {
  slip: 'slippageBps',
  exp: 'expirySeconds',
  start: 'startsInSeconds',
  parts: 'parts',
  every: 'intervalSeconds',
  over: 'durationSeconds',
}

/** The cases of `orders.txt`, whose head explains the notation. */
export const ORDER_CASES = readFileSync(new URL('./orders.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter((line) => line && !line.startsWith('#'))
  .map((line) => {
    const [written, label] = line.split(' || ')
    const text = written.replaceAll('\\n', '\n')
    if (label.startsWith('!')) return { text, code: label.slice(1) }
    const [own, shared = ''] = label.split(' & ')
    return { text, orders: own.split(' ; ').map((order) => ({ type: 'market', ...parse(shared), ...parse(order) })) }
  })

function parse(label) {
  const draft = {}
  let side = 'sell'
  for (const word of label.split(' ').filter(Boolean)) {
    const [key, value] = word.split('=')
    if (word === '>') side = 'buy'
    else if (word === '*') Object.assign(draft, { sellToken: '*' }, parseAmount('100%', side))
    else if (word.startsWith('>>')) draft.buyChain = word.slice(2)
    else if (word[0] === '@') draft.chain = word.slice(1)
    else if (key === 'to') draft.recipient = value
    else if (key === 'but') draft.except = value.split(',')
    else if (key === 'under') draft.underUsd = value
    else if (key === 'sell' || key === 'buy') Object.assign(draft, parsePrice(value, key))
    else if (value) draft[FIELDS[key]] = Number.parseInt(value, 10) * (SECONDS[value.at(-1)] ?? 1)
    else if (/^\$?[\d.]+%?$/.test(word)) Object.assign(draft, parseAmount(word, side))
    else draft[`${side}Token`] = word
  }
  return draft.durationSeconds ? { ...draft, type: 'twap' } : draft
}

function parseAmount(word, amountSide) {
  const amountUnit = word[0] === '$' ? 'usd' : word.endsWith('%') ? 'percent' : 'token'
  return { amount: word.replace(/[$%]/, ''), amountUnit, amountSide }
}

function parsePrice(word, limitPriceOf) {
  const limitPriceUnit = word[0] === '$' ? 'usd' : 'token'
  return { type: 'limit', limitPrice: word.replace('$', ''), limitPriceOf, limitPriceUnit }
}
