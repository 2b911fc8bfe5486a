import { formatBps } from '../../../market/amounts.ts'
import { limitPanelText } from '../../../messages/limit-panel.ts'

const REACH_PERCENT = 42
const FAR_BPS = 9_000

/** Where the limit stands against the market. The scale is squeezed, so that 1% and 100% both show. */
export function PriceGauge({ gapBps, market }: { gapBps: number; market: string }) {
  const offset = (REACH_PERCENT * gapBps) / (Math.abs(gapBps) + 500)

  return (
    <figure className="gauge" data-worse={gapBps < 0 || undefined}>
      <div className="gauge-track" aria-hidden="true">
        <span className="gauge-span" style={{ left: `${50 + Math.min(offset, 0)}%`, width: `${Math.abs(offset)}%` }} />
        <span className="gauge-market" />
        <span className="gauge-limit" style={{ left: `${50 + offset}%` }} />
      </div>
      <figcaption className="muted">
        <span>{limitPanelText('marketPrice', { price: market })}</span>
        <strong>{formatGap(gapBps)}</strong>
      </figcaption>
    </figure>
  )
}

function formatGap(gapBps: number): string {
  if (gapBps === 0) return limitPanelText('atMarket')
  const size = Math.abs(gapBps)
  return limitPanelText(size >= FAR_BPS ? 'farGap' : 'gap', {
    direction: gapBps > 0 ? 'better' : 'worse',
    gap: formatBps(size),
  })
}
