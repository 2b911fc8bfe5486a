import { Role } from './role.ts'
import { is, isAny, recast, type Term, withRole } from './term.ts'

/** After one of these, a tag names a token, a place or whoever receives the trade. */
const POINTERS: Role[] = [
  Role.to,
  Role.for,
  Role.with,
  Role.from,
  Role.on,
  Role.of,
  Role.in,
  Role.send,
  Role.recipient,
  Role.verb,
  Role.number,
  Role.usd,
]

const hasNoMeaning = (term: Term) => !term.roles.earlier && is(term, Role.unknown, Role.filler)

/** Makes filler of `@somebot` and `#somecause`, which address a post and say nothing of the trade. */
export function settleTags(terms: Term[], text: string): Term[] {
  if (!/[@#](\p{L}|0x)/u.test(text)) return terms
  const settled: Term[] = []
  for (let at = 0; at < terms.length; at++) {
    const term = terms[at] as Term
    const name = terms[at + 1]
    const isSplit = /^[@#]$/.test(term.text) && name?.start === term.end && hasNoMeaning(name)
    if (!isSplit && !/^@(\w+_|0x)/.test(term.text)) {
      settled.push(term)
      continue
    }
    const last = isSplit ? (terms[++at] as Term) : term
    const before = settled.findLast((earlier) => !is(earlier, Role.filler, Role.article, Role.own, Role.person))
    // In `/swap@somebot`, the tag is part of the command.
    const isCommand = is(before, Role.verb) && before?.end === term.start
    const isPointedAt = isAny(before, POINTERS) && !isCommand && !/^(market|mkt|spot)$/.test(last.text)
    const tag = {
      ...recast(term, last, isPointedAt ? Role.unknown : Role.filler),
      text: text.slice(term.start, last.end),
    }
    settled.push(isPointedAt || isCommand ? tag : withRole(tag, Role.interjection))
  }
  return settled
}
