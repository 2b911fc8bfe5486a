/**
 * Sentences that a release answered with a warning, and that are now read further or warned of better. Each has the codes
 * of its warnings today, and the only parts of its answer that may differ. An answer with no warning is never listed.
 */
export const REREAD = {
  '0371443': {
    // The warning now says what to do instead.
    'buy 1 eth with usdc, sl 2200 tp 3500': {
      codes: ['unsupported_condition', 'several_actions', 'several_actions', 'ambiguous'],
      parts: ['warnings › 0 › message'],
    },
  },
}
