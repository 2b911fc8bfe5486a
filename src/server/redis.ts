import type { Redis } from 'ioredis'

const TIMEOUT_MS = 1000

export interface SharedStore {
  /** Undefined when Redis cannot answer, so that the caller carries on from its own memory. */
  attempt<Result>(command: (redis: Redis) => Promise<Result>): Promise<Result | undefined>
  close(): void
}

/** Resolves after the first try, whether or not it connected, and keeps trying for as long as it is open. */
export async function connectRedis(url: string): Promise<SharedStore> {
  const { Redis } = await import('ioredis')
  const redis = new Redis(url, {
    keyPrefix: 'plainswap:',
    lazyConnect: true,
    // A request must never wait in a queue for Redis to return.
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    connectTimeout: 3 * TIMEOUT_MS,
    socketTimeout: TIMEOUT_MS,
    commandTimeout: TIMEOUT_MS,
    retryStrategy: (tries) => Math.min(tries * 100, TIMEOUT_MS),
  })

  let isDown = false
  function reportDown(error: NodeJS.ErrnoException): undefined {
    if (!isDown) console.error(`Redis is unavailable (${error.code ?? error.message}). Using this server's own memory.`)
    isDown = true
  }
  function reportUp() {
    if (isDown) console.error('Redis is available again.')
    isDown = false
  }
  redis.on('error', reportDown).on('ready', reportUp)
  await redis.connect().catch(reportDown)

  return {
    attempt: (command) =>
      command(redis).then((result) => {
        reportUp()
        return result
      }, reportDown),
    close: () => redis.disconnect(),
  }
}
