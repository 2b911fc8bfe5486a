import { otherSide, type Side } from '../../../draft.ts'
import { fits } from '../../../engine/pattern.ts'
import type { Sentence } from '../../../engine/sentence.ts'
import { getAction, getSymbol } from '../../../engine/term.ts'
import { getObjectSide, type Price } from '../../../frame.ts'
import { isStable } from '../../../symbols.ts'
import { changes, type Mention } from './mentions.ts'

const MEASURES =
  /^('?s)?\s+(worth\W*($|on\s|please)|(worth\s+)?of\s+(it|them|tokens|(this|that|the)(\s+(token|coin))?)\W*($|on\s))/i

const isLeastReceived = (mention: Mention) => /^min.* (receive|out|return)/.test(mention.bound?.text ?? '')

const isMoney = (mention: Mention | undefined) => isStable(getSymbol(mention?.asset))

/** Gives a side to each mention whose verb or preposition states one. */
export function assignStatedSides(sentence: Sentence, mentions: Mention[], price: Price | undefined): void {
  if (price) settleLoneFor(mentions, price)
  for (const [at, mention] of mentions.entries()) {
    if (!isAfterthought(mention, mentions.slice(0, at)))
      mention.side = getStatedSide(sentence, mention, mentions[at - 1])
  }
}

/** In `a sell on Polygon for 5000 POL at 0.6 USDC`, the only token that `for` can introduce is the one traded. */
function settleLoneFor(mentions: Mention[], { subject, quote }: Price): void {
  const mention = mentions.find(({ isObject, lead, verb }) => isObject && fits(lead, 'for') && fits(verb, '.buy|.sell'))
  if (!mention || fits(mention.size, 'usd')) return
  const symbol = getSymbol(mention.asset)
  const others = mentions.map(({ asset }) => getSymbol(asset)).filter((other) => other && other !== symbol)
  const isQuote = (one: string | undefined) => (quote ? one === quote.symbol : isStable(one))
  const isTraded = symbol ? !isQuote(symbol) && others.every(isQuote) : others.length < 2
  if (subject && symbol ? subject.symbol === symbol : isTraded) mention.lead = undefined
}

/** `from ETH to USDC for 0.1 ETH`: once both tokens are named, an amount belongs to whichever it repeats. */
function isAfterthought({ size, asset, lead, isObject }: Mention, [a, b]: Mention[]): boolean {
  const symbol = getSymbol(asset)
  if (!size || !symbol || isObject || !fits(lead, 'for|with')) return false
  const repeats = [a, b].some((other) => getSymbol(other?.asset) === symbol && !other?.size)
  return repeats && (b ? a?.side !== b.side && !!b.side : !!a?.side)
}

function getStatedSide(sentence: Sentence, mention: Mention, previous: Mention | undefined): Side | undefined {
  const { head, size, asset, lead, verb, isObject, isOwned } = mention
  const action = getAction(verb)
  const buys = getObjectSide(action) === 'buy'
  const object = isObject ? undefined : previous

  if (object && fits(lead, 'of|worth') && !mention.isListed) return getMeasuredSide(sentence, mention, object)
  // `buy 200 USDC worth`, `buy 0.1 ETH of this token`, `buy tokens worth 0.1 ETH`: that is what is paid.
  const measuresUnnamed =
    buys &&
    isObject &&
    !!asset &&
    fits(size, 'number') &&
    (fits(lead, 'worth') || MEASURES.test(sentence.text.slice(asset.end)))
  if (measuresUnnamed) return 'sell'
  if (fits(lead, 'howMuch')) return undefined
  if (!asset && isLeastReceived(mention)) return 'buy'
  if (fits(lead, 'from')) return 'sell'
  if (fits(lead, 'to')) {
    // `a swap for 1 ETH to USDC`, `I want 100 USDC to ETH`.
    if (object?.isObject && fits(object.lead, 'for') && fits(verb, '.swap|.sell')) object.side = 'sell'
    const spendsMoney =
      action === 'buy' && !!object?.size && isMoney(object) && fits(asset, 'token') && !isMoney(mention)
    const wantsChange = fits(verb, '.want|.need') && !fits(asset, 'address')
    if (object?.isObject && !object.lead && (wantsChange || spendsMoney)) object.side = 'sell'
    return 'buy'
  }
  if (fits(lead, 'with')) {
    const isExchangedFor =
      action === 'swap' && object?.side === 'sell' && object.asset && !size && !isOwned && lead?.text !== 'using'
    return isExchangedFor ? 'buy' : 'sell'
  }
  if (fits(lead, 'for')) {
    // `how much USDC for 2 ETH` sells the ETH; `how much USDC do I need for 2 ETH` buys it.
    if (fits(previous?.lead, 'howMuch'))
      return fits(verb, '.need|.spend|.sell|.swap') || sentence.has('cost') ? 'buy' : 'sell'
    if (!action && !previous) return undefined
    if (!action && isOwned) return 'sell'
    // `buy for $80 ETH`: the dollars are paid, not the token after them.
    if (buys && isObject && asset && fits(size, 'usd') && !isMoney(mention)) return 'buy'
    // `take profit at $5000 for 1 ETH`: with nothing else to sell, `for` introduces the object.
    if (isObject && size && /^(take profit|tp)/.test(verb?.text ?? '')) return 'sell'
    if (!action && previous && !previous.size && size && !previous.isOwned)
      sentence.warn('ambiguous.side', asset ?? head)
    return buys ? 'sell' : 'buy'
  }
  if (fits(lead, 'on')) {
    // `buy ETH on $120`.
    if (buys && !asset && fits(size, 'usd')) return 'sell'
    // `exchange USDC on DAI`: a stablecoin is no network.
    if (action === 'swap' && object?.side === 'sell' && (isMoney(mention) || changes(verb))) return 'buy'
    if (!fits(verb, '.spend|.invest') && !isObject) sentence.warn('ambiguous.side', asset ?? head)
    return action === 'sell' ? 'sell' : 'buy'
  }
  if (fits(lead, 'in')) {
    if (isObject) return action === 'invest' ? 'buy' : getObjectSide(action)
    // `I have 1000 USDC in PEPE` tells of a position.
    if (action === 'have' && asset) sentence.warn('ambiguous.side', asset)
    if (!buys || !object) return sentence.has('cost') ? flip(object, 'buy') : 'buy'
    if (
      object.isOwned ||
      object.side === 'sell' ||
      (action === 'want' && fits(object.head, 'pronoun') && !object.asset)
    )
      return flip(object, 'sell')
    // `buy 100 USDC in ETH` may buy either.
    if (isMoney(object) || !isMoney(mention)) sentence.warn('ambiguous.side', asset ?? head)
    return 'sell'
  }
  // `sell my ETH and give USDT` asks to be given it.
  if (isObject && verb?.text === 'give' && fits(previous?.verb, '.sell')) return 'buy'
  return isObject && !fits(lead, 'amountLabel') ? getObjectSide(action) : undefined
}

function flip(object: Mention | undefined, side: Side): Side {
  if (object) object.side = side
  return otherSide(side)
}

/** `100 USDC worth of ETH` and `ETH worth 100 USDC`: the ETH is what the verb acts on, and the USDC is the other side. */
function getMeasuredSide(sentence: Sentence, mention: Mention, object: Mention): Side | undefined {
  const side = object.side ?? 'buy'
  if (!mention.asset || getSymbol(mention.asset) === getSymbol(object.asset)) return object.side
  // In `a quote for 100 USDC of ETH`, no verb says otherwise, so the money is spent.
  const isUndirected = !mention.verb || fits(mention.verb, 'quote')
  if (isUndirected && object.size && !mention.size && isMoney(object) && !isMoney(mention)) return flip(object, 'sell')
  if (fits(mention.verb, '.swap') && !fits(mention.lead, 'worth')) sentence.warn('ambiguous.side', mention.asset)
  // In `buy for 300 USDC of LINK`, the preposition has already placed the USDC.
  if (object.size && !mention.size)
    return object.isObject && fits(object.lead, 'for|with') ? otherSide(side) : flip(object, otherSide(side))
  if (object.size || !mention.size) sentence.warn('ambiguous.side', mention.asset)
  return flip(object, side)
}
