import type { Finding } from './findings.ts'
import type { Entity } from './reading.ts'
import type { Command } from './request.ts'

/** What a language makes of a sentence that asks for something other than a trade. */
export interface CommandFrame {
  request: Command | { kind: 'unsupported' }
  entities: Omit<Entity, 'raw'>[]
  warnings: Finding[]
}

/** How the same sentence reads as a trade: not at all, with warnings, or with none. */
export type TradeFound = 'none' | 'doubtful' | 'clean'
