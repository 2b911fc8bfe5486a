/**
 * Sentences that a release answered with a warning, and that are now read further or warned of better. Each has the codes
 * of its warnings today, and the only parts of its answer that may differ. An answer with no warning is never listed.
 */
export const REREAD = {
  '0371443': {
    // These are now read whole, and version 1 warns of what its draft cannot hold.
    'sell ETH 5% above market': { codes: ['unsupported_condition'], parts: ['entities', 'draft', 'warnings'] },
    'buy $100 each of ETH and LINK': { codes: ['several_actions'], parts: ['warnings'] },

    // The messages said that Plainswap does not bridge, places one order only, or takes no relative price.
    'swap 100 USDC to Base': { codes: ['cross_chain'], parts: ['warnings › 0 › message'] },
    'swap 100 USDC for ETH then stake it': { codes: ['several_actions'], parts: ['warnings › 0 › message'] },
    '@bankrbot buy $30 of $BRETT. Sell it when it doubles.': {
      codes: ['several_actions', 'unsupported_condition'],
      parts: ['warnings › 0 › message', 'warnings › 1 › message'],
    },
    "I'm short 0.3 ETH for a mint. Buy that with my DAI.": {
      codes: ['several_actions', 'several_actions'],
      parts: ['warnings › 0 › message', 'warnings › 1 › message'],
    },
    "I'm 40 USDC short, sell some ETH to cover it": { codes: ['several_actions'], parts: ['warnings › 0 › message'] },
    'just got 180 arb from the airdrop sell it for usdc': {
      codes: ['unread_words', 'several_actions'],
      parts: ['warnings › 1 › message'],
    },
    // So did its third, and its first now says what to do instead of a stop-loss.
    'buy 1 eth with usdc, sl 2200 tp 3500': {
      codes: ['unsupported_condition', 'several_actions', 'several_actions', 'ambiguous'],
      parts: ['warnings › 0 › message', 'warnings › 2 › message'],
    },
  },
}
