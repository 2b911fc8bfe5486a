import { formatBps } from '../../market/amounts.ts'
import { message } from '../message.ts'
import type { Guard } from './guard.ts'

/** How far below today's price an order may fill when it is signed now and trades later. */
export const DEFAULT_PROTECTION_BPS = 1000

/** Such an order needs more room than slippage, because the market has hours or days to move. */
export function protectionGuards(bps: number, subject: 'part' | 'swap'): Guard[] {
  if (bps <= DEFAULT_PROTECTION_BPS) return []
  const finding = message('protectionLoose', { subject, drop: formatBps(bps) })
  const remedy = message('tightenProtection')
  if (bps > 5000) return [{ id: 'price', level: 'block', message: message('tooMuchToSign', { finding, remedy }) }]
  return [{ id: 'price', level: bps >= 2500 ? 'type' : 'warn', message: finding }]
}
