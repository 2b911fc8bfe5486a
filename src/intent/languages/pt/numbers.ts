import { listPhrases } from '../../engine/phrase-tree.ts'

const count = (list: string, first: number, step: number) =>
  list
    .split(/\s+/)
    .flatMap((forms, index) => listPhrases(forms).map((word): [string, number] => [word, first + index * step]))

const VALUES = new Map([
  ...count(
    `um[/a] [dois/duas] tres quatro cinco seis sete oito nove dez onze doze treze [catorze/quatorze] quinze
    dez[e/a]sseis dez[e/a]ssete dezoito dez[e/a]nove`,
    1,
    1,
  ),
  ...count('vinte trinta quarenta cinquenta sessenta setenta oitenta noventa', 20, 10),
  ...count('[cem/cento]', 100, 0),
  ...count('duz trez quatroc quinh seisc setec oitoc novec'.replace(/\S+/g, '$&ent[os/as]'), 200, 100),
])

/** Below a thousand: hundreds, tens and units, each joined by "e" to a larger one. */
function readGroup(words: string[], at: number) {
  let value = VALUES.get(words[at] ?? '')
  if (!value) return undefined
  let next = at + 1
  for (let last = value; words[next] === 'e'; next += 2) {
    const part = VALUES.get(words[next + 1] ?? '')
    if (!part || last < 20 || part >= (last < 100 ? 10 : 100)) break
    value += part
    last = part
  }
  return { value, next }
}

/** "Dois mil e quinhentos". A lone "mil" is left to the glossary, since it may follow digits. */
export function readNumeral(words: string[], at: number) {
  const head = readGroup(words, at)
  const end = head?.next ?? at
  if (words[end] !== 'mil') return head && { decimal: String(head.value), next: end }
  const tail = readGroup(words, end + (words[end + 1] === 'e' ? 2 : 1))
  if (!head && (!tail || /^\d/.test(words[at - 1] ?? ''))) return undefined
  return { decimal: String((head?.value ?? 1) * 1000 + (tail?.value ?? 0)), next: tail?.next ?? end + 1 }
}

export const NUMBERS = {
  one: 'um, uma',
  thousand: 'mil',
  million: 'milhão, milhões',
  billion: 'bilhão, bilhões, mil milhões',
  point: 'vírgula',
  half: '[/a] metade',
  'half an': 'meio, meia',
  'and a half': 'e [meio/meia]',
  'a third': '[um terço/a terça parte]',
  'two thirds': 'dois terços',
  'a quarter': '[um quarto/a quarta parte]',
  'three quarters': 'três quartos',
  'a fifth': 'um quinto',
  'a tenth': 'um décimo',
  '%': 'por cento, porcento',
  bps: 'pontos [base/básicos]',
  dollars: 'dólares [/americanos], dólar, dólars, doletas, doleta, dol, dols',
  cents: 'centavos de dólar, cêntimos de dólar',
  // Bare "centavos" may be the real's.
  brl: 'reais, real, conto, contos, pila, pilas, paus, mangos, centavos, r$',
  $: 'us$, u$, u$s, u$d',
  euros: 'euros, euro, cêntimos',
}
