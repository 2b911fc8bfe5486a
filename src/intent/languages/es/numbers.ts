const count = (words: string, first: number, step: number) =>
  words.split(/\s+/).flatMap((forms, index) => forms.split('/').map((word) => [word, first + index * step] as const))

const UNITS = new Map(
  count(
    `cero un/uno/una dos tres cuatro cinco seis siete ocho nueve diez once doce trece catorce quince dieciseis diecisiete
    dieciocho diecinueve veinte veintiun/veintiuno/veintiuna veintidos veintitres veinticuatro veinticinco veintiseis
    veintisiete veintiocho veintinueve`,
    0,
    1,
  ),
)
const TENS = new Map(count('treinta cuarenta cincuenta sesenta setenta ochenta noventa', 30, 10))
const HUNDREDS = new Map(
  count(
    `cien/ciento doscientos/docientos trescientos/trecientos cuatrocientos quinientos seiscientos setecientos ochocientos
    novecientos`,
    100,
    100,
  ),
)

interface Part {
  value: number
  next: number
}

function readBelowThousand(words: string[], at: number): Part | undefined {
  const hundreds = HUNDREDS.get(words[at]?.replace(/as$/, 'os') ?? '')
  const from = hundreds ? at + 1 : at
  const tens = TENS.get(words[from] ?? '')
  const last = tens && words[from + 1] === 'y' ? UNITS.get(words[from + 2] ?? '') : undefined
  const rest = tens ?? UNITS.get(words[from] ?? '')
  if (rest === undefined) return hundreds ? { value: hundreds, next: from } : undefined
  const value = (hundreds ?? 0) + rest
  return last && last < 10 ? { value: value + last, next: from + 3 } : { value, next: from + 1 }
}

function readWhole(words: string[], at: number): Part | undefined {
  const isFigure = /^\d{1,3}$/.test(words[at] ?? '') && words[at + 1] === 'mil'
  const head = isFigure ? { value: Number(words[at]), next: at + 1 } : readBelowThousand(words, at)
  const next = head?.next ?? at
  if (words[next] !== 'mil') return head
  const tail = readBelowThousand(words, next + 1)
  return { value: (head?.value ?? 1) * 1000 + (tail?.value ?? 0), next: tail?.next ?? next + 1 }
}

/** `dos mil quinientos`, `2 mil`, `cero coma cero cinco`. A lone `un` or `mil` is left to the word list. */
export function readNumber(words: string[], at: number): { decimal: string; next: number } | undefined {
  const whole = readWhole(words, at)
  if (!whole) return undefined
  let decimals = ''
  let next = whole.next
  if (words[next] === 'coma' || words[next] === 'punto') {
    for (let part = readBelowThousand(words, next + 1); part; part = readBelowThousand(words, next)) {
      decimals += part.value
      next = part.next
    }
  }
  // Three decimals could be taken for thousands, so they get a fourth.
  if (decimals.length === 3) decimals += '0'
  return { decimal: decimals ? `${whole.value}.${decimals}` : String(whole.value), next }
}
