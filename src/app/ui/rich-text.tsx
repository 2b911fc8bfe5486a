import { Children, type ReactNode } from 'react'

/** Shows what a message's `rich` gives. Its pieces never change places, so their positions serve as keys. */
export function RichText({ children }: { children: ReactNode[] }) {
  return <>{Children.toArray(children)}</>
}
