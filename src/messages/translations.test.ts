import { describe, expect, test } from 'vitest'
import { CATALOGUE } from './testing/catalogue.ts'
import { checkTranslation } from './testing/check-translation.ts'

const files = import.meta.glob('./translations/*.json', { eager: true, import: 'default' })

describe.each(Object.keys(files))('%s', (path) => {
  const language = path.replace(/.*\/|\.json$/g, '')
  const translations = new Map(Object.entries(files[path]))

  test('lacks no message', () => {
    expect([...CATALOGUE.keys()].filter((english) => !translations.has(english))).toEqual([])
  })

  test('has no unused message', () => {
    expect([...translations.keys()].filter((english) => !CATALOGUE.has(english))).toEqual([])
  })

  test('has no malformed message', () => {
    const faults = [...translations].flatMap(([english, text]) =>
      checkTranslation(english, text, language).map((fault) => `“${text}” ${fault}`),
    )
    expect(faults).toEqual([])
  })
})

test('the catalogue has parts, topics, and topics that load late', () => {
  const places = [...CATALOGUE.values()]
  expect(places).toEqual(expect.arrayContaining(['shell.heading', 'trading/limits.checkPrice']))
  expect(places.some((place) => place.startsWith('reader/'))).toBe(true)
})

const ORDERS = '{n, plural, one {One order} other {# orders}}'

test.each([
  ['Sell {amount}', 'Vendre {amount', 'fr', 'is not an ICU message'],
  ['Sell {amount}', "Vente d'{amount}", 'fr', 'lacks {amount}'],
  ['Sell {amount}', 'Vendre {amount} {token}', 'fr', 'adds {token}'],
  ['Sell {amount}', 'Vendre {amount, number}', 'fr', 'adds a format'],
  ['Sell {amount}', '{amount, plural, one {#} other {#}}', 'fr', 'makes a plural'],
  ['<b>Live</b>', 'Réel', 'fr', 'lacks <b>'],
  ['{side, select, sell {Sell} other {Buy}}', '{side, select, vendre {Vendre} other {Acheter}}', 'fr', '“sell”'],
  [ORDERS, '{n, plural, one {# ордер} other {# ордера}}', 'ru', '“few”'],
  [ORDERS, '{n, plural, one {Ордер} few {# ордера} many {# ордеров} other {# ордера}}', 'ru', 'also 21'],
])('%s as %s is malformed', (english, translation, language, fault) => {
  expect(checkTranslation(english, translation, language).join()).toContain(fault)
})
