import type { Network } from '../../market/networks.ts'
import { TradeError } from '../trade-error.ts'

export function notDeployed(contract: string, { name }: Network): TradeError {
  return new TradeError(
    `A Safe cannot schedule trades on ${name}, because ${contract} is not deployed there. Place a swap or a limit order, or use an ordinary wallet.`,
  )
}
