// The build runs every `import()` through this file, in place of Vite's own helper. A browser may remember a failed
// import for as long as the page lives, so nothing is imported until all of its files have arrived.
import { isAwaitingConnection } from '../state/connection.ts'

const RETRY_MS = 2_000
/** Of a file that fails to load although its host answers, as when a blocker refuses it. */
const MOST_TRIES = 5

const arrivals = new Map<string, Promise<void>>()
const delayed = new Set<string>()

for (const tag of document.querySelectorAll<HTMLScriptElement | HTMLLinkElement>('script[src], link[href]'))
  arrivals.set('src' in tag ? tag.src : tag.href, Promise.resolve())

/**
 * Waits out a lost connection, and fails only if the host no longer has a file.
 * @public
 */
export async function preload<Module>(load: () => Promise<Module>, files: string[] = [], base?: string) {
  try {
    await Promise.all(files.map((file) => waitForArrival(new URL(file, base).href)))
    return await load()
  } catch (error) {
    dispatchEvent(new Event('vite:preloadError'))
    throw error
  }
}

function waitForArrival(url: string): Promise<void> {
  const arrival = arrivals.get(url) ?? download(url)
  arrivals.set(url, arrival)
  return arrival
}

async function download(url: string): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (await preloadFile(url)) return
    // A link does not say why it failed.
    if (!(await fetchWhenConnected(url)).ok) break
  }
  arrivals.delete(url)
  throw new Error(`Could not load ${url}.`)
}

/** Unlike `modulepreload`, a plain preload that fails is not a failed import. */
function preloadFile(href: string): Promise<boolean> {
  const kind = href.endsWith('.css') ? { rel: 'stylesheet' } : { rel: 'preload', as: 'script' }
  const element = Object.assign(document.createElement('link'), kind, { href, crossOrigin: '' })
  return new Promise((resolve) => {
    element.onload = () => resolve(true)
    element.onerror = () => {
      // Chromium keeps the failure for the next script that asks, so a throwaway one takes it.
      const taker = Object.assign(document.createElement('script'), { src: href, crossOrigin: '' })
      if (kind.as) element.after(taker)
      taker.remove()
      element.remove()
      resolve(false)
    }
    if (element.relList.supports(kind.rel)) document.head.append(element)
    else resolve(true)
  })
}

/** Goes by what requests do: `navigator.onLine` is true behind a dead router, and false while loopback works. */
export async function fetchWhenConnected(url: string): Promise<Response> {
  for (;;) {
    const response = await fetch(url).catch(() => undefined)
    const isAnswer = response && response.status < 500
    delayed[isAnswer ? 'delete' : 'add'](url)
    isAwaitingConnection.set(delayed.size > 0)
    if (isAnswer) return response
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
  }
}
