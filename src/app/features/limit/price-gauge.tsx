import { formatBps } from '../../../market/amounts.ts'

const REACH_PERCENT = 42
const FAR_BPS = 9_000

/** Where the limit stands against the market. The scale is squeezed, so that 1% and 100% both show. */
export function PriceGauge({ gapBps, market }: { gapBps: number; market: string }) {
  const offset = (REACH_PERCENT * gapBps) / (Math.abs(gapBps) + 500)
  const size = Math.abs(gapBps) >= FAR_BPS ? 'Far' : formatBps(Math.abs(gapBps))
  const caption = gapBps === 0 ? 'At the market' : `${size} ${gapBps > 0 ? 'better' : 'worse'} than the market`
  return (
    <figure className="gauge" data-worse={gapBps < 0 || undefined}>
      <div className="gauge-track" aria-hidden="true">
        <span className="gauge-span" style={{ left: `${50 + Math.min(offset, 0)}%`, width: `${Math.abs(offset)}%` }} />
        <span className="gauge-market" />
        <span className="gauge-limit" style={{ left: `${50 + offset}%` }} />
      </div>
      <figcaption className="muted">
        <span>Market {market}</span>
        <strong>{caption}</strong>
      </figcaption>
    </figure>
  )
}
