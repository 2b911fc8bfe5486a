import type { CommandFrame, TradeFound } from '../command-frame.ts'
import type { Finding } from '../findings.ts'
import type { Frame, Inquiry } from '../frame.ts'
import type { ReadOptions } from '../reading.ts'
import type { Spread } from '../spread.ts'
import type { Term } from './term.ts'

/** All that the reader needs of a language: its stages from a text to frames, in order. */
export interface Language {
  lex(text: string, decimalComma: boolean): Term[]
  /** Each order as a plain single trade, with what that leaves out. The next three stages take one of them. */
  split(terms: Term[], text: string): { terms: Term[]; spread: Spread }[]
  /** Puts phrases in plainer words, and names those that very likely mean something else. */
  rewrite(terms: Term[]): { terms: Term[]; doubts: Finding[] }
  /** Drops the talk around an order. */
  trim(terms: Term[]): Term[]
  /** Undefined if the terms ask for no trade. */
  match(terms: Term[], text: string, options: ReadOptions): Frame | undefined
  /** Takes the terms as `lex` gave them. Undefined unless they are a question or a dry run. */
  matchInquiry(terms: Term[], text: string): Inquiry | undefined
  /** Takes the terms as `lex` gave them. Undefined if they state no command, or the trade is the better reading. */
  matchCommand(terms: Term[], text: string, trade: TradeFound): CommandFrame | undefined
}
