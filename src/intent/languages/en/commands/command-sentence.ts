import { parseAddress } from '../../../../market/address.ts'
import type { ChainSlug } from '../../../../market/networks.ts'
import type { CommandFrame } from '../../../command-frame.ts'
import { fits } from '../../../engine/pattern.ts'
import { Sentence } from '../../../engine/sentence.ts'
import { getSymbol, isSymbol, spanning, type Term } from '../../../engine/term.ts'
import type { Entity, Span, WarningCode } from '../../../reading.ts'
import { CORE_ADDRESSES } from '../../../symbols.ts'
import { isNetworkFirst } from '../words/lexicon.ts'

export function refuse(code: WarningCode, { start, end }: Span): CommandFrame {
  return { request: { kind: 'unsupported' }, entities: [], warnings: [{ code, span: { start, end } }] }
}

/** A sentence being matched as a command, with the rules that all commands share. */
export class CommandSentence extends Sentence {
  mark(type: Entity['type'], value: string, { start, end }: Span): void {
    // `limits` names both the orders and their type.
    if (!this.entities.some((marked) => marked.start === start)) this.entities.push({ type, value, start, end })
  }

  /** Takes `on Base` and `Base balance`. Where `on ETH` is the only name, `onName` says what it is. */
  takeNetwork(onName: 'chain' | 'token' | 'doubt'): ChainSlug | undefined {
    this.take(
      "on|in|for?:lead 'the? chain|otherChain:name network?:suffix network?",
      ({ lead, name, suffix }, phrase) => {
        if (!name) return false
        if (fits(name, 'token') && !suffix) {
          const hasOtherToken = this.filter('token|address').some((term) => term !== name && !isNetworkFirst(term))
          const isPlace = fits(lead, 'on')
            ? !fits(phrase.after, 'slash|on|to') && (hasOtherToken || onName !== 'token')
            : isNetworkFirst(name) && (hasOtherToken || onName !== 'token')
          if (!isPlace) return false
          if (onName === 'doubt' && !hasOtherToken && isSymbol(name) && name.text !== name.roles.get('chain'))
            this.warn('ambiguous.tokenOrNetwork', name)
        }
        const chain = name.roles.get('chain') as ChainSlug | undefined
        return chain
          ? this.state('chain', chain, { type: 'chain', span: name })
          : this.warn('unsupported_chain.name', name)
      },
    )
    this.take('on|in|for ownVenue')
    return this.draft.chain
  }

  /** Takes every token, in the order named. */
  takeTokens(): { term: Term; token?: string }[] {
    const named = this.terms.filter((term) => fits(term, 'token|cashtag|address'))
    this.drop(...named)
    return named.map((term) => {
      const token = fits(term, 'address') ? parseAddress(this.raw(term)) : getSymbol(term)
      if (!token) this.warn(fits(term, 'address') ? 'bad_address.unusable' : 'unknown_token.name', term)
      return { term, token }
    })
  }

  /** In a question, an address is somebody's wallet unless it is known or said to be a token. */
  refuseOtherWallet(): CommandFrame | undefined {
    const owner = this.filter('address|ens').find((term) => {
      const isSaid =
        fits(this.beside(term, -1), "howMuch|own|'token|'contract") || fits(this.beside(term, -2), "'token|'contract")
      return fits(term, 'ens') || !(isSaid || CORE_ADDRESSES.some(({ address }) => address === term.text))
    })
    return owner && refuse('unsupported_action.otherWallet', owner)
  }

  /** A rule: where the pattern captures an unknown word as `name`, it is meant as a token. */
  expectToken(pattern: string): void {
    this.look(pattern, ({ name }) => /^\p{L}/u.test(name?.text ?? '') && this.recast(name, 'cashtag'))
  }

  /** Reports each run of the terms that no rule took, and gives the frame. */
  finish(request: CommandFrame['request']): CommandFrame {
    const runs: Span[] = []
    for (const term of this.terms) {
      const run = runs.at(-1)
      if (run && this.touches(run, term)) runs[runs.length - 1] = spanning(run, term)
      else runs.push(term)
    }
    for (const run of runs) this.warn('unread_words.command', run)
    return { request, entities: this.entities, warnings: this.warnings }
  }

  /** Drops every term that is one of the choices. */
  skip: Sentence['filter'] = (choices) => {
    const skipped = this.filter(choices)
    this.drop(...skipped)
    return skipped
  }
}
