import { type Entity, MAX_TEXT_LENGTH, type Span } from '../../../intent/reading.ts'

const ROLES: Partial<Record<Entity['type'], string>> = {
  amount: 'amount',
  usdAmount: 'amount',
  percentAmount: 'amount',
  sellToken: 'sell',
  sellAddress: 'sell',
  buyToken: 'buy',
  buyAddress: 'buy',
  chain: 'chain',
}

interface MarkedTextProps {
  text: string
  entities: readonly Entity[]
  warnings: readonly Span[]
}

/** An invisible copy of the text behind the real control, which carries the marks and gives it its height. */
export function MarkedText({ text, entities, warnings }: MarkedTextProps) {
  const edges = [...entities, ...warnings].flatMap(({ start, end }) => [start, end])
  const cuts = [...new Set([0, ...edges, text.length])].sort((a, b) => a - b)
  return (
    <div className="sentence-marks" data-overlong={text.length > MAX_TEXT_LENGTH || undefined} aria-hidden="true">
      {cuts.slice(0, -1).map((start, index) => {
        const piece = text.slice(start, cuts[index + 1])
        const covers = (span: Span) => span.start <= start && start < span.end
        const entity = entities.find(covers)
        const role = warnings.some(covers) ? 'unread' : entity && (ROLES[entity.type] ?? 'term')
        return role ? (
          <mark key={start} data-role={role}>
            {piece}
          </mark>
        ) : (
          piece
        )
      })}
      {/* Keeps the line after a trailing line break. */}
      {'\u200b'}
    </div>
  )
}
