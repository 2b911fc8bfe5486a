import { type Message, message } from '../message.ts'

/** What it takes to go on: nothing, a tick, a typed word, or it cannot be done. */
export const LEVELS = ['warn', 'acknowledge', 'type', 'block'] as const

type GuardLevel = (typeof LEVELS)[number]

export interface Guard {
  id:
    | 'loss'
    | 'unknownLoss'
    | 'costs'
    | 'slippage'
    | 'price'
    | 'replacement'
    | 'repeat'
    | 'recipient'
    | 'contractRecipient'
    | 'custody'
    | 'sellToken'
    | 'buyToken'
  level: GuardLevel
  message: Message
  /** What the answer is about, where the same guard can come again for another reason. */
  subject?: string
}

const LOSS_LADDER = [
  [2500, 'block'],
  [1000, 'type'],
  [300, 'warn'],
] as const

export function onLadder(id: Guard['id'], bps: number, finding: Message, remedy: Message): Guard | undefined {
  const level = LOSS_LADDER.find(([from]) => bps >= from)?.[1]
  return level && { id, level, message: level === 'block' ? message('tooMuchToSign', { finding, remedy }) : finding }
}
