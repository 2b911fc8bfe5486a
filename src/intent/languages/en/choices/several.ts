import type { Meaning } from '../../../meaning.ts'
import { type Doubt, label } from './doubt.ts'
import { qualify } from './schedules.ts'

/** `swap 100 USDC for ETH and LINK`. */
export function offerEachOrShared(doubt: Doubt): Meaning[] {
  const { text, span } = doubt
  const amount = doubt.raw()
  // `100 USDC each`, but `$100 each of ETH`.
  const places = qualify(text, span, 'each')
  return [
    { label: label('choice.splitEvenly'), texts: [doubt.append(', split evenly')] },
    {
      label: label('choice.each', { amount }),
      texts: [...(amount.includes('$') ? places.reverse() : places), doubt.append(' each')],
    },
  ]
}

/** `sell 3 ETH at 4000, 4500 and 5000`. */
export function offerEachOrAllPrices(doubt: Doubt): Meaning[] {
  const size = doubt.reading.entities.find(({ type }) => /amount$/i.test(type))
  if (!size) return []
  const amount = size.raw
  return [
    {
      label: label('choice.total', { amount }),
      texts: [...qualify(doubt.text, size, 'in total'), doubt.append(' in total')],
      drops: size,
    },
    { label: label('choice.each', { amount }), texts: qualify(doubt.text, size, 'each'), drops: size },
  ]
}

/** `ladder sell 3 ETH from 4000 to 5000`. */
export function offerSteps(doubt: Doubt): Meaning[] {
  return [3, 5, 10].map((count) => ({
    label: label('choice.steps', { count }),
    texts: [doubt.insertAfter(doubt.span, `in ${count} steps`)],
  }))
}
