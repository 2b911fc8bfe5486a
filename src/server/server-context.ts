import type { SharedStore } from './redis.ts'
import type { Settings } from './settings.ts'

/** What the parts of one server share. */
export interface ServerContext {
  settings: Settings
  /** Milliseconds on a clock that never goes back. */
  now: () => number
  shared?: SharedStore
}
