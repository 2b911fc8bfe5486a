import { fits } from '../../../engine/pattern.ts'
import { getAction, getSymbol, isSymbol, type Term } from '../../../engine/term.ts'
import type { Place } from '../../../spread.ts'
import { SIZE } from '../words/lexicon.ts'
import { BRIDGES, isName, type Stretch, stretch, type Wording } from './wording.ts'

/** A network with the words that mark it: `from my Base wallet`. */
export interface Named extends Stretch {
  name: Term
  role?: Place['role']
  /** The token that it is said of. */
  beside?: Term
}

/** A name's neighbours. */
interface Setting {
  name: Term
  words: Term[]
  lead?: Term
  earlier: Term[]
  later: Term[]
  /** By brackets, or by a word such as `network`. */
  isMarked: boolean
  /** `Base USDC`. */
  describes: boolean
  /** `Base to Arbitrum`. */
  opensRoute: boolean
}

/** The networks that an order names. `verb` is one that may ask for a bridge. */
export function listPlaces({ said }: Wording, verb: Term | undefined): Named[] {
  const named: Named[] = []
  for (const [at, name] of said.entries()) {
    if (!fits(name, 'chain|otherChain') || named.at(-1)?.last === name) continue
    const setting = describeSetting(said, at)
    const hasSource = named.some(({ role }) => role === 'source')
    if (isName(name) && !setting.isMarked && !namesNetwork(setting, verb, hasSource)) continue

    const { words, lead, earlier, later, describes, opensRoute } = setting
    const isHeaded = fits(lead, 'to') && earlier.some((term) => isName(term) || fits(term, SIZE) || term === verb)
    const role = fits(lead, "from|'off") || opensRoute ? 'source' : isHeaded ? 'destination' : undefined
    const holder = earlier.findLast((term) => !fits(term, "balance|'tokens|'held|'have|'i_hold|'that"))
    const isFree = isName(holder) && !named.some((other) => other.name === holder)
    named.push({ ...stretch(words), name, role, beside: describes ? later[0] : isFree ? holder : undefined })
  }
  return named
}

function describeSetting(said: Term[], at: number): Setting {
  const name = said[at] as Term
  let [from, to] = [at, at]
  if (fits(said[from - 1], 'network') && !fits(said[from - 1], 'chain')) from--
  if (fits(said[to + 1], 'network')) to++
  if (fits(said[to + 1], 'wallet')) to++
  const hasLabel = from < at || to > at
  const describes = isName(said[to + 1]) && !fits(said[from - 1], 'on|in|at')
  if (!describes && fits(said[from - 1], 'own')) from--
  const lead = !describes && fits(said[from - 1], "on|in|at|from|to|'off") ? said[--from] : undefined
  // `Ether (ETH)` only spells the token.
  const spells = !lead && isSymbol(name) && getSymbol(name) === getSymbol(said[from - 2])
  const isBracketed = said[from - 1]?.text === '(' && said[to + 1]?.text === ')' && !spells
  if (isBracketed) [from, to] = [from - 1, to + 1]
  const [earlier, words, later] = [said.slice(0, from), said.slice(from, to + 1), said.slice(to + 1)]
  const opensRoute = !lead && !describes && fits(later[0], 'to') && fits(later[1], 'chain|otherChain')
  return { name, words, lead, earlier, later, isMarked: hasLabel || isBracketed, describes, opensRoute }
}

/** For `ETH`, `ARB`, `Ethereum` and the like, which may be tokens. */
function namesNetwork(setting: Setting, verb: Term | undefined, hasSource: boolean): boolean {
  const { name, lead, earlier, describes, opensRoute } = setting
  const followsToken = isName(earlier.at(-1))
  if (describes) return !isSymbol(name) && !fits(earlier.at(-1), 'number')
  if (opensRoute) return followsToken
  if (fits(lead, 'on')) return earlier.some(isName)
  if (fits(lead, 'from')) return earlier.some(isName) || fits(verb, BRIDGES)
  if (fits(lead, 'in|at')) return followsToken && (earlier.filter(isName).length > 1 || !isSymbol(name))
  return fits(lead, 'to') && isDestination(setting, verb, hasSource)
}

function isDestination({ name, earlier, later }: Setting, verb: Term | undefined, hasSource: boolean): boolean {
  // `to ETH on Base` and `to ETH and bridge it to Base` buy it.
  if (fits(later[0], 'on|in|at') && fits(later[1], 'chain|otherChain')) return false
  if (later.some((term, at) => fits(term, 'to') && fits(later[at + 1], 'chain') && !isName(later[at + 1]))) return false
  const isCarried = !!verb && earlier.findLast((term) => getAction(term) || term === verb) === verb
  if (isCarried && fits(verb, BRIDGES)) return true
  // `move my USDC from Arbitrum to ETH` may buy it.
  if (isSymbol(name)) return isCarried && hasSource && !(name.text === 'eth' && fits(verb, "'move"))
  if (hasSource) return isCarried || name.text === 'ethereum'
  // `move my ETH to Ethereum`.
  return isCarried && earlier.some((term) => getSymbol(term) === getSymbol(name))
}
