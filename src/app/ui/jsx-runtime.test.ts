import { renderToStaticMarkup } from 'react-dom/server'
import { expect, test } from 'vitest'
import { Fragment, jsx, jsxDEV, jsxs } from './jsx-runtime.ts'

test.each([
  ['Sell 1,250.5 pepe for wstETH.', ['1,250.5 pepe', 'wstETH.']],
  ['It goes to 0xAb12…cd34 or cow.eth in 30 minutes', ['0xAb12…cd34', 'cow.eth', '30']],
  ['Type “confirm” to lose $12.50 (4%)', ['“confirm”', '$12.50', '(4%)']],
  ['Review order', []],
])('what a translator must keep of %j', (children, kept) => {
  const html = renderToStaticMarkup(jsx('p', { children }))
  expect([...html.matchAll(/translate="no">([^<]*)/g)].map(([, text]) => text)).toEqual(kept)
  expect(html.replace(/<[^>]*>/g, '')).toBe(children)
})

test('every text is the only child of an element', () => {
  const children = ['a', false, 'b', jsx('br', {}), ['c'], jsxDEV(Fragment, { children: 'd' }), '']
  expect(renderToStaticMarkup(jsxs('p', { children }))).toBe('<p><span>ab</span><br/><span>c</span><span>d</span></p>')
})

test('an option keeps plain text', () => {
  expect(renderToStaticMarkup(jsxs('option', { children: ['DAI', ' → ', 'COW'] }))).toBe(
    '<option translate="no">DAI → COW</option>',
  )
})
