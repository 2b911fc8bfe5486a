import { reconnect } from 'wagmi/actions'
import { type PageConfig, pageConfigSchema } from '../../trading/config.ts'
import { TradeError } from '../../trading/trade-error.ts'
import { liveConnectivity } from '../features/wallet/live-connectivity.ts'
import { resumeWallet } from '../features/wallet/resume-wallet.ts'
import { createOutboxStore } from '../state/outbox.ts'
import type { Session } from '../state/session.ts'
import { settingsStore } from '../state/settings.ts'

export async function startSession(configRequest: Promise<Response>): Promise<Session> {
  const { practice: hasSandbox, operator } = await readConfig(configRequest)
  const mode = hasSandbox ? (settingsStore.get().mode ?? 'practice') : 'live'
  const connect =
    mode === 'live'
      ? liveConnectivity
      : (await import('../features/practice/practice-connectivity.ts')).practiceConnectivity
  const connectivity = connect(operator)
  void (mode === 'live' ? resumeWallet(connectivity.wagmi, operator) : reconnect(connectivity.wagmi))
  return { ...connectivity, mode, hasSandbox, operator, outbox: createOutboxStore(mode) }
}

/** Never guessed: defaults could mean real funds where the person expects practice, or the wrong contracts. */
async function readConfig(request: Promise<Response>): Promise<PageConfig> {
  try {
    return pageConfigSchema.parse(await (await request).json())
  } catch (cause) {
    throw new TradeError('This site’s config.json is missing or not valid, so trading cannot start.', { cause })
  }
}
