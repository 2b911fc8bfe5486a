import { readFileSync } from 'node:fs'

const FIELDS = {
  slip: 'slippageBps',
  exp: 'expirySeconds',
  parts: 'parts',
  every: 'intervalSeconds',
  over: 'durationSeconds',
}
const SECONDS = { m: 60, h: 3600, d: 86_400 }

/** The cases of a file in the notation that the head of `sentences.txt` explains. */
export function corpus(file) {
  return readFileSync(new URL(file, import.meta.url), 'utf8')
    .split('\n')
    .filter((line) => line && !line.startsWith('#'))
    .map((line) => {
      const [text, label] = line.split(' || ')
      if (label === 'none') return { text, draft: null }
      return label.startsWith('!') ? { text, code: label.slice(1) } : { text, draft: draftOf(label) }
    })
}

function draftOf(label) {
  const draft = { type: 'market' }
  let side = 'sell'
  for (const word of label.split(' ')) {
    const [key, value] = word.split('=')
    if (word === '>') side = 'buy'
    else if (word === 'limit' || word === 'twap') draft.type = word
    else if (word[0] === '@') draft.chain = word.slice(1)
    else if (key === 'keep') draft.keep = value
    else if (key === 'to') draft.recipient = value
    else if (key === 'sell' || key === 'buy') Object.assign(draft, priceOf(key, value, draft))
    else if (value) draft[FIELDS[key]] = Number.parseInt(value, 10) * (SECONDS[value.at(-1)] ?? 1)
    else if (/^\$?[\d.]+%?$/.test(word)) {
      const amountUnit = word[0] === '$' ? 'usd' : word.endsWith('%') ? 'percent' : 'token'
      Object.assign(draft, { amount: word.replace(/[$%]/, ''), amountUnit, amountSide: side })
    } else draft[`${side}Token`] = word
  }
  if (draft.parts || draft.durationSeconds) draft.type = 'twap'
  return draft
}

function priceOf(side, price, { type }) {
  return {
    type: type === 'market' ? 'limit' : type,
    limitPrice: price.replace('$', ''),
    limitPriceOf: side,
    limitPriceUnit: price[0] === '$' ? 'usd' : 'token',
  }
}

/** For a test that reads each sentence many times over. Tests that give another `turn` get another third. */
export const takeThird = (cases, turn = 0) => cases.filter((_, index) => index % 3 === turn % 3)
