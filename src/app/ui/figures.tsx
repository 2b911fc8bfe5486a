import { createElement } from 'react'
import { getFigureStyle } from '../../market/figures.ts'

const LEADING_DIGITS = /^0[.,]0*\d{1,6}|^[\d,\u202f]+[.,]\d{4}/

/** Text in which every digit stays, but the far decimals of long figures recede. It is never translated. */
export function Figures({ children }: { children: string }) {
  // A stored summary may have been written in English, with a 1,125 that would now be read as a little over one.
  const text = getFigureStyle().isMarkInDoubt ? children.replace(/(?<=\d),(?=\d{3}(?!\d))/g, '\u202f') : children
  const parts = text.split(/(\d[\d,\u202f]*[.,]\d{9,})/).flatMap((part, index) => {
    const head = index % 2 === 1 ? (LEADING_DIGITS.exec(part)?.[0] ?? part) : part
    return head === part ? [part] : [head, createElement('span', { className: 'far-digits' }, part.slice(head.length))]
  })
  // JSX would cut the sentence into an element for each piece. With its key it is replaced whole, which is as safe
  // from a translator.
  return createElement('span', { key: children, translate: 'no' }, ...parts)
}
