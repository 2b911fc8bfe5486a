export const ORDERS = {
  'cross_chain.bridge': 'Plainswap does not bridge to {words}. Both tokens stay on one network.',
  'cross_chain.bridgeFrom': 'Plainswap does not bridge to {words}. Both tokens stay on {network}.',
  'cross_chain.mayBeNetwork': '{words} may be another network. Plainswap does not bridge.',
  'cross_chain.address': '{reason} It was left out.',

  'several_actions.secondOrder': '{words} starts a second order. Plainswap places one at a time.',
  'several_actions.secondTrade': 'Plainswap places one order at a time. Make the second trade after the first.',
  'several_actions.secondToken':
    '{side, select, sell {One order can sell only one token} other {One order can buy only one token}}, so {words} was left out.',
  'several_actions.secondAmount': 'One order has one amount, so {words} was left out.',
  'several_actions.secondPrice': 'An order has one price, so {words} was left out.',
  'several_actions.everything': 'One order sells one token. Name the token to sell.',
  'several_actions.otherTokenSent': 'Only the token that you buy can go to another address.',
  'several_actions.otherAction': 'Plainswap places one swap and nothing else, so {words} was left out.',
} as const
