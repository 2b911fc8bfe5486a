import { is, isAmong, isSymbol, type Term } from '../words/term.ts'

/** Any of these may be a term of the order, so a clause that has one is read word by word. */
const BINDING = new Set(
  `number usd percent bps period fraction when trigger stop address ens cashtag slippage limit every frequency twap split
  expiry recipient network chain otherChain venue quote howMuch caveat`.split(/\s+/),
)
const MOVED = /^(dropped|fell|rose|pumped|dipped|crashed|dumped|rallied|jumped|tanked|gained|did)$/

/** `Arbitrum` and `on ETH` may say where to trade. */
export function namesNetwork(term: Term, before: Term | undefined): boolean {
  const isToken = isSymbol(term) || /^(ethereum|bitcoin)$/.test(term.text)
  return is(term, 'chain', 'otherChain', 'venue') && (!isToken || is(before, 'on'))
}

/** Whether a word of a remark may be a term of the order. */
export function binds(term: Term, at: number, words: Term[]): boolean {
  const [before, after] = [words[at - 1], words[at + 1]]
  if (is(term, 'token')) return namesNetwork(term, before)
  if (recallsMove(term, at, words)) return false
  if (is(term, 'recalled', 'mood') || (term.text === 'before' && !after)) return false
  if (is(words[0], 'reason') && is(term, 'filler', 'slippage')) return false
  if (is(term, 'frequency') && is(before, 'own') && is(after, 'mood', 'unknown')) return false
  if (term.text === 'only' && is(before, 'unknown', 'person')) return false
  if (before?.text === 'since' && (is(term, 'period') || /^20[012]\d$/.test(term.text))) return !!after
  // `on Zorp` may be a network and `I want ZORP` a token.
  if (is(term, 'on')) return is(after, 'unknown') && !(is(words[0], 'reason') && is(before, 'otherAction'))
  if (is(term, 'unknown')) return !after && wants(before)
  if (at === 0 && is(term, 'ask', 'otherAction')) return !is(after, 'copula')
  return isAmong(term, BINDING)
}

/** The figure in `it dropped 10%` or `I am up 3x`. */
function recallsMove(term: Term, at: number, words: Term[]): boolean {
  if (!is(term, 'percent') && !(is(term, 'number') && words[at + 1]?.text === 'x')) return false
  const move = words[at - 1]?.text ?? ''
  return MOVED.test(move) || (/^(up|down)$/.test(move) && is(words[at - 2], 'copula'))
}

export const wants = (term: Term | undefined) => /^(want|need)$/.test(term?.roles.get('weakVerb') ?? '')
