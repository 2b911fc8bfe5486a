import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { listPhrases } from './engine/phrase-tree.ts'
import { CAUTIONS } from './languages/en/words/cautions.ts'
import { VOCABULARY } from './languages/en/words/vocabulary.ts'
import { readRequest } from './read-request.ts'
import { MAX_TEXT_LENGTH } from './reading.ts'
import { readRequestLink } from './request-link.ts'
import { SYMBOLS } from './symbols.ts'
import { corpus, takeThird } from './testing/corpus.ts'
import { ORDER_CASES } from './testing/order-corpus.ts'
import { formatReading, READ_OPTIONS, readSentence } from './testing/read-sentence.ts'

// Thousands of readings a test, on a machine that may be busy.
vi.setConfig({ testTimeout: 60_000 })

const ordinary = corpus('sentences.txt')
const cases = [...ordinary, ...corpus('blind-sentences.txt')]

describe('the model-labelled sentences', () => {
  test.each(cases)('$text', ({ text, draft, code }) => {
    const reading = formatReading(readSentence(text))
    if (code) expect(reading.warnings?.map((warning) => warning.code)).toContain(code)
    else if (draft) expect([reading.draft, reading.warnings]).toEqual([draft, []])
    else expect(reading).toEqual({ intent: 'unknown', entities: [] })
  })
})

test('a sentence that is too hard is never silently misread', () => {
  // Left out, these show as an empty input. Any other missing field would get a default that nobody asked for.
  const showsEmpty = (key) => /^(sellToken|buyToken|amount)/.test(key)
  for (const { text, draft: meant } of corpus('hard-sentences.txt')) {
    const { draft, warnings } = readSentence(text)
    if (warnings?.length !== 0) continue
    const wanted = Object.entries(meant ?? {}).filter(([key]) => key in draft || !showsEmpty(key))
    expect.soft(draft, text).toEqual(Object.fromEntries(wanted))
  }
})

test('entities mark their words in order, and dollars are never an `amount`', () => {
  const marks = (text) => readSentence(text).entities.map(({ type, value, raw }) => `${type} ${value} ${raw}`)
  expect(marks('🚀 on Base swap 2.5k usdc for ether')).toEqual([
    'chain base Base',
    'amount 2500 2.5k',
    'sellToken USDC usdc',
    'buyToken ETH ether',
  ])
  expect(marks('buy $50 of ETH')).toEqual(['usdAmount 50 $50', 'buyToken ETH ETH'])
  expect(marks('exit SNX fully')).toEqual(['sellToken SNX SNX', 'percentAmount 100 fully'])
})

test('an unknown symbol is left out and the rest stays', () => {
  expect(readSentence('swap 100 USDX for ETH')).toMatchObject({
    entities: [{ type: 'amount' }, { type: 'buyToken' }],
    warnings: [{ code: 'unknown_token.name', params: { words: '“USDX”' }, span: { start: 9, end: 13 } }],
    link: '/#/?intent=swap%20100%20USDX%20for%20ETH',
  })
})

test.each([
  ['sell most of my ETH for USDC', { sellToken: 'ETH', buyToken: 'USDC' }],
  ['sell all but $10 of ETH for USDC', { sellToken: 'ETH', buyToken: 'USDC' }],
  ['swap USDC for ETH, not on Base', { sellToken: 'USDC', buyToken: 'ETH' }],
  ['buy $20 of ETH every week', { type: 'twap', buyToken: 'ETH', intervalSeconds: 604_800 }],
])('beside its warning, “%s” fills in only what is sure', (text, sure) => {
  const { draft, warnings } = readSentence(text)
  expect([draft, warnings.length > 0]).toEqual([{ type: 'market', ...sure }, true])
})

test('1,500 is questioned only where the decimal mark is a comma', () => {
  expect(readSentence('sell 1,500 DAI').warnings).toEqual([])
  expect(readSentence('sell 1,500 DAI', { decimalComma: true }).warnings).toMatchObject([
    { code: 'ambiguous.twoReadings' },
  ])
})

test('text past the limit is reported, not read', () => {
  expect(readSentence(`sell 1 ETH${' '.repeat(1_000_000)}at 5000`).warnings).toMatchObject([{ span: { start: 280 } }])
})

test('letter case and spacing change nothing', () => {
  const outcome = (text) => {
    const { draft, warnings } = readSentence(text)
    return [draft, warnings?.map(({ code }) => code)]
  }
  // An address's letter case is its checksum.
  const plain = cases.map(({ text }) => text).filter((text) => !text.includes('0x'))
  const changes = [
    (text) => text.toUpperCase(),
    (text) => text.toLowerCase(),
    (text) => ` ${text.replaceAll(' ', ' \u00a0')}\n`,
  ]
  for (const [turn, change] of changes.entries())
    for (const text of takeThird(plain, turn)) expect(outcome(change(text)), change(text)).toEqual(outcome(text))
})

test('an unknown word inside an order is never passed over', () => {
  // A remark or greeting may hold any words, and any word may name the address after it or who wants the trade.
  const talk = [VOCABULARY.reason, VOCABULARY.mood, VOCABULARY.wish].flatMap(listPhrases)
  const isOneClause = (text) =>
    !/^\W|[,.;:!?] |\b(and|n|so|but|then)\b|0x|@[a-z]|[A-Z] I'd|^(hey|hi|hello|yo)\b|[^ -~]/i.test(text) &&
    !talk.some((phrase) => text.toLowerCase().replaceAll("'", '').includes(phrase))
  const orders = cases.filter((one) => one.draft && isOneClause(one.text))
  expect(orders.length).toBeGreaterThan(500)
  for (const { text } of takeThird(orders)) {
    const words = text.split(' ')
    for (let at = 0; at <= words.length; at++) {
      const altered = words.toSpliced(at, 0, 'zorply').join(' ')
      expect.soft(readSentence(altered).warnings, altered).not.toEqual([])
    }
  }
})

test('a harmless word is skipped, unless it stands where a name or a verdict could', () => {
  const plain = readSentence('swap 100 USDC for ETH').draft
  for (const text of [
    'kindly facilitate a swap of 100 USDC for ETH promptly',
    'swap a measly 100 USDC for ETH king',
    'swap 100 USDC for ETH, fingers crossed',
    'swap 100 USDC for ETH for peace of mind',
  ]) {
    expect(readSentence(text), text).toMatchObject({ draft: plain, warnings: [] })
  }
  for (const text of [
    'buy KING with 100 USDC',
    'swap 100 USELESS for ETH',
    'swap 100 USDC for KING PEPE',
    'swap 100 USDC for ETH and HOPE',
    'swap 100 USDC for ETH on Story',
    'swap 100 USDC for ETH at the party',
    'attempted a swap of 100 USDC for ETH',
    'stupid to swap 100 USDC for ETH',
    'swap 100 USDC for ETH, any luck?',
    'HOPE is amazing, buy 100 USDC worth',
    'sell my ZORP and buy 1 ETH with USDC',
  ]) {
    expect(readSentence(text).warnings?.length, text).toBeGreaterThan(0)
  }
})

test.each([
  ['swap all my # into USDC', 'sellToken'],
  ['# to USDC', 'sellToken'],
  ['swap # for 150 USDC', 'sellToken'],
  ['dump my whole bag of # for USDC with 1% slippage', 'sellToken'],
  ['put 10 USDC in #', 'buyToken'],
  ['spend 700 USDC on # over 7 days', 'buyToken'],
  ['buy # with 100 USDC', 'buyToken'],
  ['buy $15 of # every day for 7 days', 'buyToken'],
])('in “%s”, no symbol is lost to a phrase that it begins or ends', (frame, field) => {
  for (const symbol of [...SYMBOLS].filter((other) => other !== 'USDC')) {
    // `on Linea` is the network.
    if (symbol === 'LINEA' && frame.includes('on #')) continue
    const text = frame.replace('#', symbol)
    const { draft, warnings } = readSentence(text)
    if (warnings?.length === 0) expect.soft(draft[field], text).toBe(symbol)
  }
})

test('a remark never hides an amount, a condition or a place', () => {
  const remarks = ['because rent is due', 'I am broke', 'since my landlord called', 'the market looks shaky']
  const terms = [
    'above 4000',
    'for 500 DAI',
    'if it pumps',
    'tomorrow',
    'on Solana',
    'on Zorp',
    'except half',
    'for bob.eth',
  ]
  const order = 'swap 1 ETH for USDC'
  const plain = readSentence(order).draft
  for (const remark of remarks) {
    for (const join of [(words) => `${order}, ${words}`, (words) => `${words}, ${order}`]) {
      expect(readSentence(join(remark)), join(remark)).toMatchObject({ draft: plain, warnings: [] })
      for (const term of terms) {
        const text = join(`${remark} ${term}`)
        expect(readSentence(text).warnings, text).not.toEqual([])
      }
    }
  }
})

test('a word of condition, time or caveat is never passed over, in the order or in a remark', () => {
  const cautions = [CAUTIONS.when, CAUTIONS.trigger, CAUTIONS.stop, CAUTIONS.caveat].flatMap(listPhrases)
  // Alone, these add nothing to an order, or are its start.
  const harmless = [
    'budget',
    'ensure',
    'instead',
    'make sure',
    'must',
    'only',
    'should',
    'yesterday',
    'midnight',
    'noon',
  ]
  for (const word of cautions.filter((phrase) => !harmless.includes(phrase))) {
    for (const text of [`swap 1 ETH for USDC ${word}`, `swap 1 ETH for USDC, my landlord is ${word} zorply`]) {
      expect.soft(readSentence(text).warnings, text).not.toEqual([])
    }
  }
})

/** Every rule learns of a word by testing its roles, so the count of those tests stands for the work done. */
function countSteps(text) {
  const { has } = Map.prototype
  let steps = 0
  Map.prototype.has = function (key) {
    steps++
    return has.call(this, key)
  }
  try {
    readSentence(text)
  } finally {
    Map.prototype.has = has
  }
  return steps
}

test('the steps of a reading grow in line with its length', () => {
  const words = fc.constantFrom(...new Set(ordinary.flatMap(({ text }) => text.toLowerCase().split(' '))))
  const common = fc.constantFrom(...'sell buy eth op 1 $1 a m for to on at my , and every day if it'.split(' '))
  const phrase = fc.array(fc.oneof(words, common), { minLength: 1, maxLength: 4 })
  const isLinear = fc.property(phrase, (chosen) => {
    const text = 'swap '.padEnd(MAX_TEXT_LENGTH, `${chosen.join(' ')} `)
    const steps = countSteps(text)
    expect(steps, text).toBeGreaterThan(0)
    expect(steps, text).toBeLessThan(600 * MAX_TEXT_LENGTH)
  })
  fc.assert(isLinear, { seed: 5, numRuns: 1000 })
})

test('any text gives spans that slice back, and a link that opens its draft', () => {
  const words = [...new Set(cases.flatMap(({ text }) => text.split(' ')))]
  const word = fc.constantFrom(...words)
  const altered = fc
    .tuple(
      fc.oneof(fc.constantFrom(...cases), fc.constantFrom(...ORDER_CASES)),
      fc.nat(12),
      fc.nat(2),
      fc.array(word, { maxLength: 4 }),
    )
    .map(([{ text }, at, cut, added]) =>
      text
        .split(' ')
        .toSpliced(at, cut, ...added)
        .join(' '),
    )
  const anyText = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 140 }),
    fc.array(word, { maxLength: 30 }).map((chosen) => chosen.join(' ')),
    altered,
    altered,
  )
  const holds = fc.property(anyText, (text) => {
    const { entities, warnings, request, link } = readRequest(text, READ_OPTIONS)
    let previousEnd = 0
    for (const { start, end, raw } of entities) {
      expect(text.slice(start, end)).toBe(raw)
      expect(start).toBeGreaterThanOrEqual(previousEnd)
      previousEnd = end
    }
    for (const { span } of warnings) expect(span.start < span.end && span.end <= text.length).toBe(true)
    if (request.kind !== 'trade' || request.quoteOnly || warnings.length > 0) return
    const {
      draft,
      options,
      orders = [{ ...draft, ...options }],
      problems,
    } = readRequestLink(new URL(link, 'http://localhost'))
    expect([orders, problems]).toEqual([request.orders, []])
  })
  fc.assert(holds, { seed: 4, numRuns: 3000 })
})
