import { Fragment } from 'react'

const LEADING_DIGITS = /^0\.0*\d{1,6}|^[\d,]+\.\d{4}/

/** Text in which every digit stays, but the far decimals of long figures recede. It is never translated. */
export function Figures({ children }: { children: string }) {
  let offset = 0
  const parts = children.split(/(\d[\d,]*\.\d{9,})/).map((part, index) => {
    const key = offset
    offset += part.length + 1
    const head = index % 2 === 1 ? (LEADING_DIGITS.exec(part)?.[0] ?? part) : part
    return (
      <Fragment key={key}>
        {head}
        {head !== part && <span className="far-digits">{part.slice(head.length)}</span>}
      </Fragment>
    )
  })
  return <span translate="no">{parts}</span>
}
