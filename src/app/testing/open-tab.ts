import { afterAll, vi } from 'vitest'

// One tab for all files, because the page's modules are loaded once and listen to it from then on.
const events = new EventTarget()
const stored = new Map()
let entries = [{ url: new URL('http://localhost/'), state: null }]
let index = 0

const toEntry = (state, url) => ({ url: new URL(url, entries[index].url), state: structuredClone(state) })
const history = {
  get state() {
    return entries[index].state
  },
  pushState(state, _title, url) {
    entries = [...entries.slice(0, index + 1), toEntry(state, url)]
    index++
  },
  replaceState(state, _title, url) {
    entries[index] = toEntry(state, url)
  },
  back() {
    index--
    events.dispatchEvent(new Event('popstate'))
  },
}

/** As much of a tab as the page's state uses. Call it before importing that state. */
export function openTab() {
  vi.stubGlobal('history', history)
  vi.stubGlobal('location', new Proxy({}, { get: (_, part) => entries[index].url[part] }))
  vi.stubGlobal('addEventListener', events.addEventListener.bind(events))
  vi.stubGlobal('localStorage', { getItem: (key) => stored.get(key), setItem: (key, text) => stored.set(key, text) })
  vi.stubGlobal('navigator', { language: 'en' })
  afterAll(() => vi.unstubAllGlobals())
  const reload = () => events.dispatchEvent(new Event('popstate'))
  return {
    reload,
    follow(link) {
      history.pushState(null, '', link)
      reload()
    },
  }
}
