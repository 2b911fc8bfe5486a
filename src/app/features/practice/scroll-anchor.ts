/**
 * Keeps `panel` under the pointer until the pointer or the focus goes elsewhere, while the card above it changes height:
 * that card may not shrink meanwhile, and the page scrolls by as much as it grows.
 */
export function anchorScroll(panel: HTMLElement): void {
  const above = panel.previousElementSibling
  if (!(above instanceof HTMLElement) || above.style.minHeight) return
  const topNow = () => panel.getBoundingClientRect().top
  const keepHeight = () => above.style.setProperty('min-height', `${above.getBoundingClientRect().height}px`)
  let top = topNow()
  const followScroll = () => {
    top = topNow()
  }
  const observer = new ResizeObserver(() => {
    keepHeight()
    scrollBy({ top: topNow() - top, behavior: 'instant' })
  })
  const held = new AbortController()
  const { signal } = held
  signal.addEventListener('abort', () => {
    observer.disconnect()
    above.style.removeProperty('min-height')
  })
  function releaseIfOutside({ target }: Event) {
    if (!(target instanceof Node && panel.contains(target))) held.abort()
  }

  keepHeight()
  observer.observe(above)
  addEventListener('scroll', followScroll, { signal })
  // Heard on the window, because a change of network replaces the panel under the pointer.
  addEventListener('pointermove', releaseIfOutside, { signal })
  addEventListener('focusin', releaseIfOutside, { signal })
}
