export const SERVICES = {
  sentences: '{sentences}',
  verbatim: '{text}',
  either: '{first} or {second}',
  unexpected: 'Something unexpected went wrong. Try again.',
  downloadStalled: 'A part of the page that this needs could not be loaded. Try again when the connection is back.',
  downloadFailed: 'A part of the page that this needs could not be loaded. Reload the page.',
  feedStatus: 'The price feed answered with status {status}.',
  feedEmpty: 'The price feed sent a reply that holds no prices.',
  feedUnreachable: 'The price feed cannot be reached.',
  rpcDown:
    '{network} cannot be reached to check your account. There is no usable answer from {hosts}, which may be down, busy or blocked from here.',
  nameUnset: '{name} does not point to an address. Check the name, or enter the address.',
  nameFallsBack: '{name} has no address of its own for {network}, so its Ethereum address is used.',
  nameIsContractElsewhere:
    '{name} is a contract on Ethereum that does not exist on {network}, so what is sent there may be lost.',
  nameLookupFailed: '{name} could not be looked up. Enter the recipient’s address instead.',
  balanceUnreported: 'The {symbol} contract does not report your balance. Choose another token.',
  noTokenContract: 'There is no {symbol} contract on {network}. Choose another token.',
  wrongDecimals:
    '{symbol} is listed with {listed} decimals but its contract has {actual}, so amounts would be wrong. Choose another token.',
  quoteMismatch:
    'The quote came back for another {differing, select, token {token} recipient {recipient} other {amount}} than you asked for, so it was refused. Try again later.',
  quoteIsZero: 'This amount is too small to get anything back. Trade a larger amount.',
  noOrderbook: 'CoW Protocol hosts no orderbook on {network}, so it cannot be traded here. Choose another network.',
  queueFull:
    'The orderbook limits how often we may ask, so we must slow down. There is room again in {seconds} seconds.',
  tokenUnsupported: 'CoW Protocol does not trade {token}. Choose another token.',
  tokenUnsupportedBecause: 'CoW Protocol does not trade {token} (its reason: “{reason}”). Choose another token.',
  tokenSuspended: 'Trading in {token} is suspended. Try later.',
  tokenOutsideHours: '{token} trades only at certain hours. Try when its market is open.',
  orderbookSlow: 'The orderbook is taking too long to answer. Wait a moment while we try again.',
  orderbookUnreachable: 'The orderbook cannot be reached. Check your connection; we will keep trying.',
  orderbookMalformed: 'The orderbook sent a reply that makes no sense. Wait a moment while we try again.',
  orderbookRateLimited: 'The orderbook asked us to slow down. Wait {seconds} seconds while we try again.',
  orderbookDown: 'The orderbook is down at the moment. Leave this page open; we will keep trying.',
  orderbookBlocked: 'The orderbook’s gateway turned this browser away. Try another connection, or try later.',
  orderbookUnreadable: 'The orderbook could not read our request (status {status}). Reload the page and try again.',
} as const
