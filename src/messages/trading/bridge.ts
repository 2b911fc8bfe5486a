export const BRIDGE = {
  bridgeUnreachable: 'The bridge, NEAR Intents, did not answer.',
  bridgeStatus: 'The bridge, NEAR Intents, gave no quote (status {status}).',
  bridgeUnreadable: 'The bridge’s answer could not be read.',
  bridgeDistrusted: '{finding} Nothing will be signed on this quote.',
  bridgeUnsigned: 'The quote does not carry the signature of NEAR Intents.',
  bridgeMismatch: `The bridge quoted another {field, select,
    recipient {recipient} refundTo {refund address} amount {amount} deadline {deadline} slippageTolerance {slippage}
    originAsset {token} destinationAsset {token} other {kind of transfer}
  } than the one asked for.`,
  bridgeMinimumOff: 'The bridge’s minimum does not keep to your slippage.',
  bridgeAddressExpired: 'The bridge’s deposit address could close before the order fills.',
  bridgeDeadline: 'A swap across networks can stay open for {most} at most. Shorten its deadline.',
  bridgeLacksNetwork: 'The bridge does not reach {network}. It reaches {networks}.',
  bridgeLacksToken:
    'The bridge does not deliver {symbol} on {network}. Get one of these there, and then swap it: {symbols}.',
  bridgeNoRoute:
    'The bridge has no route from {from} to {to} for these tokens now. One of the two may be paused: try later, or another network.',
  bridgeTooLow: 'The bridge takes no less than {least}, after costs. Sell about {enough} or more.',
  bridgeUnderFloor:
    'For now, the bridge takes no less than {least} between {from} and {to}. Sell more, or try another network.',
  bridgeRefuses: `The bridge does not accept {field, select,
    recipient {this recipient} refundTo {your address} deadline {the deadline} other {one of these tokens}
  }.`,
  bridgeCustody:
    'NEAR Intents holds your money between {from} and {to}. No contract makes it deliver or refund, and it can delay or freeze a transfer.',
  bridgePaysContract:
    'Your account is a contract, such as a Safe, and may not exist on {network}. Unless you control {address} there, the {symbol} is lost.',
} as const
