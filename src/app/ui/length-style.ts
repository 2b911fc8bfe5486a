import type { CSSProperties } from 'react'

/** An input cannot wrap its text, so its styles make room for `--length` characters. */
export function getLengthStyle(text: string): CSSProperties {
  return { '--length': Math.max(text.length, 1) } as CSSProperties
}
