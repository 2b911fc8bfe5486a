/** The labels of a warning's choices. */
export const CHOICES = {
  'choice.use': 'Use {word}',
  'choice.say': 'Say “{word}”',
  'choice.once': 'Only the first time',
  'choice.token': 'The token {symbol}',
  'choice.network': 'The {network} network',
  'choice.recipient': 'Send to {recipient}',
  'choice.ownVenue': 'Trade through CoW Protocol',
  'choice.slippage': '{value} slippage',
  'choice.ofBalance': '{percent}% of my balance',
  'choice.lastOrder': 'My last order',
  'choice.allOrders': 'All of them',

  'choice.amount':
    '{unit, select, usd {{amount} worth of } percent {{amount}% of my } token {{amount} } other {}}{token}',
  'choice.trade': '{side, select, sell {Sell} other {Buy}} {what}',
  'choice.pair': '{side, select, sell {Sell {what} for} other {Buy {what} with}} {other}',
  'choice.atMarket': '{trade} at the market',
  'choice.price': 'At {price} for each {token}',
  'choice.limitTotal': 'A limit of {amount} for all of it',

  'choice.total': '{amount} in total',
  'choice.eachTime': '{amount} each time',
  'choice.each': '{amount} for each',
  'choice.splitEvenly': 'Split evenly',
  'choice.steps': '{count} steps',
  'choice.parts': '{value} parts',
  'choice.timesPer': '{value} times {unit, select, hour {an hour} day {a day} week {a week} other {a month}}',
  'choice.every': 'Every {unit, select, hour {hour} day {day} other {week}}',
  'choice.time': '{count} {unit, select, minute {minutes} other {months}}',
  'choice.forTime': 'For {count} {unit, select, minute {minutes} hour {hours} day {days} week {weeks} other {months}}',
  'choice.atTime': 'At {time}',
} as const
