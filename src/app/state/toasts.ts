import { createStore } from './store.ts'

const VISIBLE_MS = 8_000
const MOST_VISIBLE = 3

export interface Toast {
  id: number
  message: string
}

export const toastStore = createStore<Toast[]>([])
let nextId = 0

export function toast(message: string): void {
  const id = nextId++
  toastStore.set([...toastStore.get(), { id, message }].slice(-MOST_VISIBLE))
  setTimeout(() => dismissToast(id), VISIBLE_MS)
}

export function dismissToast(id: number): void {
  toastStore.set(toastStore.get().filter((shown) => shown.id !== id))
}
