import type { Config, Connector, CreateConnectorFn } from 'wagmi'
import { reconnect, watchConnection } from 'wagmi/actions'
import * as z from 'zod/mini'
import type { OperatorConfig } from '../../../trading/config.ts'
import { createSavedStore } from '../../state/saved-store.ts'
import { getOnDemandWallets, isFramed, SAFE_APP, withConnector } from './on-demand-wallets.ts'

/** Connects without a prompt: to the Safe that frames the page, or else to the wallet that was left connected. */
export async function resumeWallet(wagmi: Config, operator: OperatorConfig): Promise<void> {
  // wagmi's own record outlives a disconnect, and would go on loading that wallet's code.
  const lastWallet = createSavedStore('live.wallet', z.nullable(z.string()), null)
  const wanted = isFramed ? SAFE_APP : getOnDemandWallets(operator).find(({ id }) => id === lastWallet.get())
  watchConnection(wagmi, {
    onChange({ status, connector }, before) {
      if (isFramed || status === before.status) return
      if (status === 'connected') lastWallet.update(() => connector.id)
      if (status === 'disconnected') lastWallet.update(() => null)
    },
  })
  const resume = (connector?: Connector | CreateConnectorFn) =>
    reconnect(wagmi, { connectors: connector && [connector] })
  await (wanted ? withConnector(wanted, resume).catch(() => resume()) : resume())
}
