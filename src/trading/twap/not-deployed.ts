import type { Network } from '../../market/networks.ts'
import { TradeError } from '../trade-error.ts'
import { message } from './schedule-message.ts'

export function notDeployed(contract: string, { name }: Network): TradeError {
  return new TradeError(message('notDeployed', { network: name, contract }))
}
