import { expect, test } from 'vitest'

const parts = import.meta.glob(['./*.ts', '!./*.test.ts'], { eager: true })
const topics = import.meta.glob(['./trading/*.ts', '!./trading/loaded.ts'], { eager: true })
const sources = import.meta.glob(['../**/*.{ts,tsx}', '!**/*.test.*', '!**/testing/**'], {
  eager: true,
  query: '?raw',
  import: 'default',
})

test('every code in the catalogue is named somewhere in the source', () => {
  const source = Object.values(sources).join('\n')
  const codes = Object.values(parts)
    .flatMap(Object.values)
    .flatMap(({ messages = {} }) => Object.keys(messages))
  const topicCodes = Object.values(topics).flatMap(Object.values).flatMap(Object.keys)
  // A template may choose among the codes that end in the same word.
  const endings = source.match(/(?<=\})[A-Z]\w+(?=`)/g) ?? []
  const isNamed = (code: string) => source.includes(`'${code}'`) || endings.some((ending) => code.endsWith(ending))
  expect(codes).not.toHaveLength(0)
  expect([...codes, ...topicCodes].filter((code) => !isNamed(code))).toEqual([])
  // Trading's topics share one table, whichever of them have loaded.
  expect(topicCodes.filter((code, index) => topicCodes.indexOf(code) !== index)).toEqual([])
})
