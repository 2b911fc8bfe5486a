import { is, isAny, type Role, recast, type Term, withRole } from './term.ts'

/** After one of these, a tag names a token, a place or whoever receives the trade. */
const POINTERS: Role[] = ['to', 'for', 'with', 'from', 'on', 'of', 'in', 'send', 'recipient', 'verb', 'number', 'usd']

const hasNoMeaning = (term: Term) => term.roles.size === 1 && is(term, 'unknown', 'filler')

/** Makes filler of `@somebot` and `#somecause`, which address a post and say nothing of the trade. */
export function settleTags(terms: Term[], text: string): Term[] {
  if (!/[@#]\p{L}/u.test(text)) return terms
  const settled: Term[] = []
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const name = terms[at + 1]
    const isSplit = /^[@#]$/.test(term.text) && name?.start === term.end && hasNoMeaning(name)
    if (!isSplit && !/^@\w+_/.test(term.text)) {
      settled.push(term)
      continue
    }
    const last = isSplit ? (terms[++at] as Term) : term
    const before = settled.findLast((earlier) => !is(earlier, 'filler', 'article', 'own', 'person'))
    const isPointedAt = isAny(before, POINTERS) && !/^(market|mkt|spot)$/.test(last.text)
    const tag = { ...recast(term, last, isPointedAt ? 'unknown' : 'filler'), text: text.slice(term.start, last.end) }
    settled.push(isPointedAt ? tag : withRole(tag, 'interjection'))
  }
  return settled
}
