/** When the control in use disappears, as a Cancel button does, focus stays in its card rather than falling to the page. */
export function keepFocusInPlace(root: HTMLElement): () => void {
  let last: { control: Element; card: HTMLElement | null } | undefined
  const onFocus = ({ target }: Event) => {
    if (target instanceof Element) last = { control: target, card: target.closest('dialog, .card') }
  }
  const observer = new MutationObserver(() => {
    if (!last?.card?.isConnected || last.control.isConnected || document.activeElement !== document.body) return
    last.card.tabIndex = -1
    last.card.focus({ preventScroll: true })
  })
  root.addEventListener('focusin', onFocus)
  observer.observe(root, { childList: true, subtree: true })
  return () => {
    root.removeEventListener('focusin', onFocus)
    observer.disconnect()
  }
}
