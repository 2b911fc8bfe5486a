// Slots that the rules share.

export const SHARE = `fraction|'a_third|'two_thirds|'a_quarter|'three_quarters|'a_fifth|'a_tenth|${[...'123456789'].map((digit) => `'${digit}0%`).join('|')}`
export const NAME = "token|address|unknown|'tokens|'holdings|'dust"
/** What a phrase such as "我的一半 ETH" may start with. */
export const HEAD = `number|dollar|all|${SHARE}|${NAME}|'my|'about|'it`
/** The rest of such a phrase, or of a list of them. */
export const PHRASE = Array.from({ length: 8 }, () => `number|dollar|${NAME}|'%|'of|'my|'and|'k?`).join(' ')
/** The rest of a list of tokens. */
export const NAMES = Array.from({ length: 12 }, () => "token|'and|',?").join(' ')
export const TRADES =
  "'buy|'sell|'swap|'limit_buy|'limit_sell|'#swap|'#swapInto|'#sellInto|'#sellAll|'#split|'#put|'#dca|'#bridge|'#move|'#send"
export const MOVES = "'rises_to|'drops_to|'reaches|'rises_above|'drops_below|'rises|'drops|'doubles"
