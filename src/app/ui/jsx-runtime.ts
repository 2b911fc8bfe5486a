// `jsxImportSource` compiles all JSX to these functions. A browser's translator swaps text nodes for elements of its
// own, and React would go on updating, moving and removing the nodes that are gone. It holds no node for text that is
// an element's only child, so here every text becomes one.
import type { ElementType, Key, ReactElement } from 'react'
import * as react from 'react/jsx-runtime'

/** @public */
export type { JSX } from 'react/jsx-runtime'
export const Fragment = react.Fragment

type Props = { children?: unknown; translate?: string }

/** Captures what must read the same in any language. */
const VERBATIM = new RegExp(
  `(${[
    // The person's own words, and words to type.
    /“[^”]*”/,
    // An amount with its symbol, however that is spelled.
    /(?<!\S)\d[\d,.]*(?<=\d) (?!(?:second|minute|hour|day|part|token|hook)s?\b|of )\S+/,
    // Any other figure, an address, a symbol such as wstETH, or a name such as cow.eth.
    /(?<!\S)\S*(?:\d|\w[A-Z]|\w\.\w)\S*/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
)

export function jsx(type: ElementType, props: Props, key?: Key): ReactElement {
  const isHost = typeof type === 'string'
  if (!isHost && type !== Fragment) return create(type, props, key)
  const parts = [props.children].flat()
  const text = isHost && parts.every((part) => isText(part) || isNothing(part)) && parts.filter(isText).join('')
  if (text === false) return create(type, { ...props, children: wrapTexts(props.children) }, key)
  if (!text) return react.jsx(type, { ...props, children: undefined }, key)
  if (props.translate === 'no' || !VERBATIM.test(text)) return react.jsx(type, { ...props, children: text }, key)
  // These can hold no element.
  if (type === 'option' || type === 'textarea')
    return react.jsx(type, { ...props, translate: 'no', children: text }, key)
  return react.jsx(type, { ...props, children: wrap(text) }, key)
}

export { jsx as jsxs, jsx as jsxDEV }

/** In development, `jsx` would ask for keys on children that were simply written one after another. */
function create(type: ElementType, props: Props, key?: Key): ReactElement {
  return (Array.isArray(props.children) ? react.jsxs : react.jsx)(type, props, key)
}

/** Neighbouring texts share one element, as they would share one box. Other children keep their place, and so their state. */
function wrapTexts(children: unknown): unknown {
  if (!Array.isArray(children)) return isText(children) ? wrap(String(children)) : children
  let run = ''
  return children.map((child, index) => {
    if (!isText(child)) return wrapTexts(child)
    run += child
    if (isText(children.slice(index + 1).find((next) => !isNothing(next)))) return null
    const text = run
    run = ''
    return wrap(text, `text ${index}`)
  })
}

function wrap(text: string, key?: Key): ReactElement | null {
  if (!text) return null
  if (!text.trim()) return react.jsx('span', { className: 'blank', children: text }, key)
  const pieces = text.split(VERBATIM).map((children, index) => {
    return children && react.jsx('span', { translate: index % 2 ? 'no' : undefined, children }, index)
  })
  return react.jsx('span', { children: pieces.length > 1 ? pieces : text }, key)
}

function isText(child: unknown): child is string | number | bigint {
  return typeof child === 'string' || typeof child === 'number' || typeof child === 'bigint'
}

function isNothing(child: unknown): boolean {
  return child === null || child === undefined || typeof child === 'boolean'
}
