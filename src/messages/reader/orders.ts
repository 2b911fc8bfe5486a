export const ORDERS = {
  'cross_chain.unclear':
    'It is not clear what happens on {words}. To cross networks, write “swap 100 USDC on Base for ETH on Arbitrum”.',
  'cross_chain.mayBeNetwork': '{words} may be another network. To move a token there, write “bridge 100 USDC to Base”.',
  'cross_chain.noDestination': 'Name the network to bridge to, as in “bridge 100 USDC to Base”.',
  'cross_chain.oneNetwork': 'The order already starts on {words}. Name another network to bridge to.',
  'cross_chain.byAddress': 'That address is a token on one network only. Name the token to receive on {words}.',
  'cross_chain.notNow':
    'An order that ends on {words} trades now, at the market. It takes no price, schedule, later start or deadline past an hour.',
  'cross_chain.exactBuy': 'For an order that ends on {words}, give the amount to sell, not the amount to buy.',
  'cross_chain.address': '{reason} It was left out.',

  'several_actions.secondOrder': '{words} starts a second order. Give each order its own amount and tokens.',
  'several_actions.secondTrade': 'An order cannot wait for another. Make the second trade after the first.',
  'several_actions.proceeds':
    'The order for {words} may spend what an earlier one buys. Place it once that one has filled.',
  'several_actions.networks': 'Orders that are placed together start on one network. Place the one for {words} apart.',
  'several_actions.tooMany': 'Plainswap places at most {most} orders at a time.',
  'several_actions.unreadOrder': 'One of these orders was not understood, and was left out.',
  'several_actions.secondToken':
    '{side, select, sell {One order can sell only one token} other {One order can buy only one token}}, so {words} was left out.',
  'several_actions.secondAmount': 'One order has one amount, so {words} was left out.',
  'several_actions.secondPrice': 'An order has one price, so {words} was left out.',
  'several_actions.everything': 'Name the token to sell, or write “sell everything for USDC”.',
  'several_actions.everythingPlain': '{words} can only be sold whole, at the market.',
  'several_actions.otherTokenSent': 'Only the token that you buy can go to another address.',
  'several_actions.otherAction': 'Plainswap only trades, so {words} was left out.',

  'ambiguous.eachOrShared': 'Is {words} for each token, or for all of them? Add “each” or “split evenly”.',
  'ambiguous.eachPrice': 'Is the amount for each of these prices, or for all of them? Add “each” or “in total”.',
  'ambiguous.shares': 'It is not clear what {words} shares out. Write “split 1000 USDC between ETH and WBTC”.',
  'ambiguous.rest': 'It is not clear how much {words} is. Give this order its own amount.',
  'ambiguous.whichOrders': 'It is not clear which orders {words} is for. Say it in each of them.',
  'ambiguous.repeated': 'The order for {words} may repeat an earlier one. If you mean both, add up their amounts.',
  'ambiguous.ladderSteps': 'A ladder needs its number of orders, as in “in 3 steps from 3500 to 4500”.',
  'ambiguous.ladder': '{words} was not read as a ladder. Write “sell 3 ETH in 3 steps from 3500 to 4500”.',
  'bad_amount.sharesOverWhole': 'With {words}, the shares come to more than the whole.',
} as const
