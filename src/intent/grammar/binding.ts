import { Role } from '../words/role.ts'
import { roleSet } from '../words/role-set.ts'
import { does, is, isAmong, isSymbol, type Term } from '../words/term.ts'

/** Any of these may be a term of the order, so a clause that has one is read word by word. */
const BINDING = roleSet(`number usd percent bps period fraction when trigger stop address ens cashtag slippage limit
  every frequency twap split expiry recipient network chain otherChain venue quote howMuch caveat`)
const MOVED = /^(dropped|fell|rose|pumped|dipped|crashed|dumped|rallied|jumped|tanked|gained|did)$/

const ARRIVED = /^(landed|arrived|came|cleared|unlocked|vested)$/

/** `Arbitrum` and `on ETH` may say where to trade. */
export function namesNetwork(term: Term, before: Term | undefined): boolean {
  const isToken = isSymbol(term) || /^(ethereum|bitcoin)$/.test(term.text)
  return is(term, Role.chain, Role.otherChain, Role.venue) && (!isToken || is(before, Role.on))
}

/** Whether a word of a remark may be a term of the order. */
export function binds(term: Term, at: number, words: Term[]): boolean {
  const [before, after] = [words[at - 1], words[at + 1]]
  if (is(term, Role.token)) return namesNetwork(term, before)
  // `rent is due soon`.
  if (term.text === 'soon' && before?.text === 'due') return false
  if (recallsMove(term, at, words)) return false
  if (is(term, Role.recalled, Role.mood) || (term.text === 'before' && !after)) return false
  if (is(words[0], Role.reason) && is(term, Role.filler, Role.slippage)) return false
  if (is(term, Role.frequency) && is(before, Role.own) && is(after, Role.mood, Role.unknown)) return false
  if (term.text === 'only' && is(before, Role.unknown, Role.person)) return false
  if (before?.text === 'since' && (is(term, Role.period) || /^20[012]\d$/.test(term.text))) return !!after
  // `on Zorp` may be a network and `I want ZORP` a token.
  if (is(term, Role.on)) return is(after, Role.unknown) && !(is(words[0], Role.reason) && is(before, Role.otherAction))
  if (is(term, Role.unknown)) return !after && wants(before)
  if (at === 0 && is(term, Role.ask, Role.otherAction))
    return !is(after, Role.copula) && !words.some(({ text }) => ARRIVED.test(text))
  return isAmong(term, BINDING)
}

/** The figure in `it dropped 10%` or `I am up 3x`. */
function recallsMove(term: Term, at: number, words: Term[]): boolean {
  if (!is(term, Role.percent) && !(is(term, Role.number) && words[at + 1]?.text === 'x')) return false
  const move = words[at - 1]?.text ?? ''
  return MOVED.test(move) || (/^(up|down)$/.test(move) && is(words[at - 2], Role.copula))
}

export const wants = (term: Term | undefined) => does(term, 'want', 'need')
