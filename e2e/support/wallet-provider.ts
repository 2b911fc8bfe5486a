export interface WalletInfo {
  uuid: string
  name: string
  rdns: string
  icon: string
}

export type WalletReply = { result: unknown } | { error: { code: number; message: string; data?: unknown } }

type Listener = (value: unknown) => void

/** Runs in the page, so it can use nothing from this module. It announces an EIP-1193 provider by EIP-6963. */
export function announceProvider({ info, channel }: { info: WalletInfo; channel: string }): void {
  const listeners = new Map<string, Listener[]>()
  const provider = {
    async request({ method, params }: { method: string; params?: unknown }) {
      const reply: WalletReply = await Reflect.get(window, channel)(method, params ?? [])
      if ('error' in reply) throw Object.assign(new Error(reply.error.message), reply.error)
      return reply.result
    },
    on(name: string, listener: Listener) {
      listeners.set(name, [...(listeners.get(name) ?? []), listener])
    },
    removeListener(name: string, listener: Listener) {
      listeners.set(name, listeners.get(name)?.filter((other) => other !== listener) ?? [])
    },
  }
  window.addEventListener(channel, (event) => {
    const { name, value } = (event as CustomEvent).detail
    for (const listener of listeners.get(name) ?? []) listener(value)
  })
  const announce = () =>
    window.dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail: Object.freeze({ info, provider }) }))
  window.addEventListener('eip6963:requestProvider', announce)
  announce()
}
