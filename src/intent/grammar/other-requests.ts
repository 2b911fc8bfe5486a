// Requests that use the words of a trade and ask for something else. They are known by how they open, in words that
// are mostly filler, so these tests read the text and not the terms.

const opening = (...parts: RegExp[]) => {
  const whole = new RegExp(`^${parts.map(({ source }) => source).join('')}`, 'i')
  return (text: string) => whole.test(text)
}

const A_FEW_WORDS = /((?!and|then)[\w/]+\s+){0,3}/
const AND_NOTHING_MORE = /\b(?!.*\b(and|then)\b)/

/** A single question of fact: `do I need ETH for gas?`, `are whales selling ETH?`. */
export const asksYesOrNo = opening(
  /\s*((do|will)\s+(i|we)\s+(need|have)|(how\s+)?does|do\s+you\s+support|has|are(?!\s+you)|is(?!\s+(it|there)))/,
  /\s+[^\s?,;.\d][^?,;.\d]*\?*\s*$/,
)

/** `show my open orders`, `what is the status of my swap`, `edit my DCA`. */
export const managesOrder = opening(
  /\W*(\S+\s+){0,3}(show|list|view|track|check|change|close|edit|move|replace|delete|resume|status\s+of)\s+/,
  /(me\s+)?(all\s+)?(my|our|(?=swaps|trades|orders))\s*/,
  A_FEW_WORDS,
  /(orders?|swaps?|trades?|dca|twap)/,
  AND_NOTHING_MORE,
)

const FACTS = /details|address|contract|ticker|symbol|trades|swaps|spread|twap|pairs|prices|volume|value|tax|signal/

/** `get the contract address for USDC`, `list tokens I can swap`. */
export const looksUp = opening(
  /\W*(please\s+)?(get|find|fetch|show|list|grab|what(.?s|\s+is))\s+/,
  A_FEW_WORDS,
  new RegExp(`(${FACTS.source}|loan|proposal|transaction|(?<=(available|list|all)\\s+)tokens)`),
  AND_NOTHING_MORE,
)
