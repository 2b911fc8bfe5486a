import { EVERY_TOKEN } from '../../../draft.ts'
import { contains, fits } from '../../../engine/pattern.ts'
import { getAction, isSymbol, recast, type Term } from '../../../engine/term.ts'
import { describeQuantity } from '../match/describe.ts'
import { type Found, isBridging, isJoint, isName, stretch, supply, toAsset, type Wording } from './wording.ts'

const THINGS = "'tokens|'token|'coins|'coin|'assets|'asset|'crypto|'cryptos|'funds|'holding|'positions|balance"
const HELD = "'i_hold|'i_own|'have|'own|'hold|'ive_got|'i_got|'got|'we_have|'we_hold|'have_got"
const WHERE = 'chain?:chain'
const DUST = [
  `all|'any? of? own? ${WHERE} wallet|'token|'small? 'dust|'dusts ${THINGS}?`,
  `all|'any? of? own? ${WHERE} 'small|'tiny 'token? ${THINGS}`,
]
const EVERYTHING = [
  `all of? own? 'other|'remaining? ${WHERE} 'token? ${THINGS}`,
  `'every|'each 'other? ${THINGS}`,
  `own all ${WHERE} wallet|'portfolio|'holdings`,
  "own? 'whole|'entire wallet",
  `own ${WHERE} 'portfolio`,
  '.sell { own wallet }',
  "'every 'token_in own wallet",
  "'everything 'else?",
  `'all|'whatever { ${HELD} }`,
]
/** Every token only where a bound or an exception follows. */
const NARROWED = `'any|'anything|'whatever|all|own|${THINGS} ${THINGS}?`
const UNDER =
  "'that|'thats|'with? worth|'value|'valued|'balance? bound:bound usd|number:size 'usdc|'usdt?:money each|worth? in? 'value?"
const EXCEPT = [
  "pause? and? 'except|'excluding|'exclude|'besides|'apart_from|'other_than|'save|'minus|'without|'keep|'keeping|'leave|'leaving|'not|'isnt|'skip for? own?",
  "pause? and? 'aside from own?",
  "pause? and? 'dont|'do_not .sell|.swap|'touch own?",
  "pause? 'but for? own?",
  "'non",
]
const CLEARS = "'clean|'clear|'sweep|'sweep_up|'consolidate|'cash|'empty|'drain|'collect|'tidy"
/** Other filler, such as `memecoin` and `idle`, picks some tokens out. */
const UNSELECTIVE = `'the|'current|'existing|'available|'erc_20|'erc20|'small|${THINGS}` as const
const MARKS = `all|'dust|'dusts|'anything|wallet|${THINGS}` as const

/** Puts `everything but ETH` and `my dust` as all of one token, `EVERY_TOKEN`. */
export function takeEverything(order: Wording): void {
  if (!contains(order.said, MARKS)) return
  const trial = order.copy()
  const verb = trial.find(`{ ${CLEARS} 'up|'out? } !wallet|pause|$`)
  if (verb) trial.replace(verb, ...supply('sell', verb))
  const under = trial.take(
    UNDER,
    ({ captures: { bound, size, money } }) => bound?.roles.get('bound') === 'down' && fits(size, 'usd') !== !!money,
  )?.captures.size
  const except = takeExceptions(trial)
  const dust = findFirst(trial, DUST)
  const found = dust ?? findFirst(trial, under || except.length > 0 ? [...EVERYTHING, NARROWED] : EVERYTHING)
  if (!found || !isAllThatIsSold(trial, found)) return
  const opensWithException = fits(order.said[0], "'except|'excluding|'besides|'apart_from|'other_than")
  if (!opensWithException && except.some(({ start }) => start < found.start)) return

  const { chain } = found.captures
  const isOnlyHeld = fits(found.first, HELD)
  const words = isOnlyHeld ? stretch([found.before as Term, found.last]) : found
  // In `all my Base tokens` and `all non-ETH tokens`, the name keeps its own place in the text.
  const span = chain || except.some(({ end }) => end < words.end) ? words.last : words
  const token = recast({ ...span, text: EVERY_TOKEN }, 'token', EVERY_TOKEN)
  const place = chain ? [...supply('on', chain), chain] : []
  trial.replace(words, ...supply('all', span), token, ...place)
  trial.take(`all token { 'that? ${HELD} } !token|number`)
  trial.take("all token { in|from own? wallet|'portfolio }")
  trial.take("all token ~ { 'out } to|for")

  order.replace(stretch(order.terms), ...trial.terms)
  const holdings = { except: except.map(toAsset), under: under && describeQuantity(under), isDust: !!dust }
  order.spread.holdings = { start: span.start, end: span.end, ...holdings }
}

function findFirst(order: Wording, patterns: string[]): Found | undefined {
  for (const pattern of patterns) {
    const found = order.find(pattern, ({ captures: { chain }, start, end }) => {
      const words = order.terms.filter((term) => term.start >= start && term.end <= end)
      return !isName(chain) && words.every((term) => !fits(term, 'filler') || fits(term, UNSELECTIVE))
    })
    if (found) return found
  }
  return undefined
}

function takeExceptions(order: Wording): Term[] {
  for (const pattern of EXCEPT) {
    const found = order.find(pattern, ({ after }) => isName(after) && fits(after, 'token'))
    if (!found?.after) continue
    const { said } = order
    const names = [found.after]
    for (let at = said.indexOf(found.after) + 1; at < said.length; at++) {
      const term = said[at]
      if (term && isName(term) && fits(term, 'token')) names.push(term)
      else if (!isJoint(term) && !fits(term, "own|slash|'or")) break
    }
    const last = names.at(-1) as Term
    const closing = order.beside(last, 1)
    order.replace(stretch([found.first, closing && fits(closing, "')|'alone|'untouched") ? closing : last]))
    return names
  }
  return []
}

/** In `PEPE is done, sell everything` and `all my USDC holdings`, one token is meant. */
function isAllThatIsSold({ said }: Wording, { first, last, before, after }: Found): boolean {
  const [from, to] = [said.indexOf(first), said.indexOf(last)]
  const verb = said.slice(0, from).findLast(getAction)
  const isBought = (at: number) => {
    const lead = said[at - 1]
    if (at < from) return fits(lead, '.buy|.want') || (fits(lead, 'on') && fits(said[at], 'chain'))
    if (fits(lead, 'on')) return fits(said[at], 'chain') || fits(verb, '.spend|.invest')
    // In `swap all my funds in USDC to ETH`, they are held in it.
    const turnsInto = fits(verb, '.invest') || (fits(verb, '.swap') && !contains(said.slice(to), 'to|for'))
    if (fits(lead, 'in')) return turnsInto && !contains(said.slice(to, at), HELD)
    return fits(lead, 'to|for|.buy|.want') || (fits(lead, 'from') && fits(said[at], 'chain') && !isSymbol(said[at]))
  }
  const isStray = (term: Term, at: number) => (at < from || at > to) && isName(term) && !isBought(at)
  const isNarrowed =
    fits(before, 'number|usd|unknown|not') || (fits(after, 'copula|of|unknown|mood') && !fits(after, "'out"))
  return (
    (!!verb || fits(after, 'to') || isBridging(before)) && !isNarrowed && !said.some(isStray) && !fits(verb, '.have')
  )
}
