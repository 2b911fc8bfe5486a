import { reconnect } from 'wagmi/actions'
import { tradingText } from '../../messages/trading.ts'
import { type PageConfig, pageConfigSchema } from '../../trading/config.ts'
import { createLiveConnectivity } from '../features/wallet/live-connectivity.ts'
import { resumeWallet } from '../features/wallet/resume-wallet.ts'
import { createOutboxStore } from '../state/outbox.ts'
import type { Session } from '../state/session.ts'
import { settingsStore } from '../state/settings.ts'

export async function startSession(configRequest: Promise<Response>): Promise<Session> {
  const { practice: hasSandbox, operator } = await readConfig(configRequest)
  const mode = hasSandbox ? (settingsStore.get().mode ?? 'practice') : 'live'
  const connect =
    mode === 'live'
      ? createLiveConnectivity
      : (await import('../features/practice/practice-connectivity.ts')).createPracticeConnectivity
  const connectivity = connect(operator)
  void (mode === 'live' ? resumeWallet(connectivity.wagmi, operator) : reconnect(connectivity.wagmi))
  return { ...connectivity, mode, hasSandbox, operator, outbox: createOutboxStore(mode) }
}

/** The error boundary knows it by name, and shows its message. */
class StartError extends Error {
  override readonly name = 'StartError'
}

/** Never guessed: defaults could mean real funds where the person expects practice, or the wrong contracts. */
async function readConfig(request: Promise<Response>): Promise<PageConfig> {
  try {
    return pageConfigSchema.parse(await (await request).json())
  } catch (cause) {
    throw new StartError(tradingText('configInvalid'), { cause })
  }
}
