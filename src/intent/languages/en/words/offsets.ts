const MARKET =
  '[/the/its] [market/mkt/spot/current/current market/current spot/todays/going/live/present] [/price/rate/value/level/levels]'
const NOW = '[now/here/it is now/where it is/where it is now/it trades now]'

/** Words for a price that is told from the market's, in the form of `VOCABULARY`. */
export const OFFSETS = {
  relative: {
    up: `[above/over/higher than/more than/up from/premium to/premium over] ${MARKET}, [above/higher than/up from] ${NOW},
      higher, premium, markup`,
    down: `[below/under/lower than/less than/cheaper than/down from/off/discount to/discount from] ${MARKET},
      [below/lower than/cheaper than/down from] ${NOW}, lower, cheaper, discount`,
    '': `from ${MARKET}, from here`,
  },
  multiple: {
    '0.5': 'halves, [/is] cut in half',
    2: `doubles, has doubled, [double/twice] ${MARKET}`,
    3: `triples, has tripled, triple ${MARKET}`,
    4: 'quadruples',
  },
} as const
