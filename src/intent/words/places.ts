import { Role } from './role.ts'
import { is, isSymbol, type Term, withoutRole } from './term.ts'

/** People say `Polygon` for the network and `POL` for its token, but `Ethereum` for both. */
export const isNetworkFirst = (name: Term) =>
  name.text === name.roles.get(Role.chain) && !/^(ethereum|bnb)$/.test(name.text)

/**
 * Where `on Ethereum` can only be a network, it stops being a token too. Many rules ask which tokens a sentence has
 * named so far, and a network must not change their answer. `grammar/network.ts` settles the harder cases.
 */
export function settlePlaces(terms: Term[]): Term[] {
  for (let at = 1; at < terms.length; at++) {
    const name = terms[at] as Term
    if (is(name, Role.chain) && is(name, Role.token) && isPlace(terms, at)) terms[at] = withoutRole(name, Role.token)
  }
  return terms
}

function isPlace(terms: Term[], at: number): boolean {
  const [name, after] = [terms[at] as Term, terms[at + 1]]
  const onAt = terms[at - 1]?.text === 'the' ? at - 2 : at - 1
  if (!is(terms[onAt], Role.on)) return false
  if (is(after, Role.network) || isNetworkFirst(name) || (onAt === 0 && is(after, Role.pause))) return true
  // `a quote on ETH to USDC`, `spend 5 USDC on ETH on Base`.
  if (is(after, Role.on, Role.slash) || (isSymbol(name) && is(after, Role.to))) return false
  const others = terms.filter(
    (term, index) => is(term, Role.token) && !is(terms[index - 1], Role.on) && !isNetworkFirst(term) && index !== at,
  )
  const symbols = new Set(others.map((term) => term.roles.get(Role.token)))
  const isRespelt = others.some(
    (term) => term.text !== name.text && term.roles.get(Role.token) === name.roles.get(Role.token),
  )
  return (symbols.size > 1 && (isRespelt || !symbols.has(name.roles.get(Role.token)))) || (isRespelt && !isSymbol(name))
}
