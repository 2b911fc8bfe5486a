import type { WarningCode } from '../../../reading.ts'

/**
 * Phrases, written as in `VOCABULARY`; a pattern in which `*` is the phrase; and plainer words for it there.
 * Words that start with `<` go before the token that the phrase follows: `5 ETH should be sold` is `sell 5 ETH`.
 *
 * The pattern looks past filler, and past networks unless it names them. It may use three short forms: `size` is any
 * amount, `np` a token with its amount, and `goods` whatever may open `half of my ETH`.
 */
export type Rewrite = [phrases: string, context: string, meaning: string]

/** By warning, the phrases that get it and where. */
export type Doubts = Partial<Record<WarningCode, [phrases: string, context: string][]>>
