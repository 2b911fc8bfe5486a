import type { ReactNode } from 'react'

/** A list of labelled figures. */
export function Facts({ children }: { children: ReactNode }) {
  return <dl className="facts">{children}</dl>
}

export function Fact({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  )
}

export function AddressFact({ label, address }: { label: string; address: string }) {
  return (
    <Fact label={label}>
      <span className="address">{address}</span>
    </Fact>
  )
}
