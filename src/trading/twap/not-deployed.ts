import type { Network } from '../../market/networks.ts'
import { message } from '../message.ts'
import { TradeError } from '../trade-error.ts'

export function notDeployed(contract: string, { name }: Network): TradeError {
  return new TradeError(message('notDeployed', { network: name, contract }))
}
