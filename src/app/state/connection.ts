import { createStore } from './store.ts'

/** Whether a part of the page is waiting for the connection before it can load. */
export const isAwaitingConnection = createStore(false)
