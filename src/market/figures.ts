/** How figures are written for a person. Links, files and programs get plain decimals, which never pass through here. */
export interface FigureStyle {
  /** Places the signs for dollars and percent. */
  language: string
  decimalMark: '.' | ','
  /** The reader might take either mark for the other, so neither may look as if it grouped thousands. */
  isMarkInDoubt: boolean
}

export const ENGLISH_FIGURES: FigureStyle = { language: 'en', decimalMark: '.', isMarkInDoubt: false }

let style = ENGLISH_FIGURES
const patterns = new Map<string, string>()

export const getFigureStyle = () => style

/** The page calls this once, before it shows a figure. The server never does. */
export function setFigureStyle(next: FigureStyle): void {
  style = next
  patterns.clear()
}

/** A plain decimal as a field shows it: `1125,5`. A fourth decimal keeps `1,125` from being read as a thousand. */
export function formatDecimal(decimal: string): string {
  const padded = style.isMarkInDoubt && /\.\d{3}$/.test(decimal) ? `${decimal}0` : decimal
  return padded.replace('.', style.decimalMark)
}

/** A plain decimal as text shows it: `1,125.5` or `1 125,5`. `Intl` would round a long fraction. */
export function groupThousands(decimal: string): string {
  const separator = style.isMarkInDoubt ? '\u202f' : ','
  return formatDecimal(decimal).replace(/^\d+/, (whole) => String(BigInt(whole)).replace(/\B(?=(\d{3})+$)/g, separator))
}

/** Puts the sign where the language has it: `$5` or `5 $`, `5%` or `5 %`. */
export function addSign(figure: string, sign: 'currency' | 'percent'): string {
  const options = { style: sign, currency: 'USD', minimumFractionDigits: 0 }
  const pattern = patterns.get(sign) ?? (0).toLocaleString(style.language, options)
  patterns.set(sign, pattern)
  return pattern.replace('0', figure)
}
