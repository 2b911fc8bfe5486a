const RETRY_WITH_NEW_QUOTE = 'The quote is no longer valid. Review the order again for a new one.'
const WRONG_SIGNATURE =
  'The orderbook could not match the signature to your account. Reconnect your wallet and try again.'
const BAD_APP_DATA = 'The orderbook refused the details attached to this order. Remove any hooks and try again.'
const UNSUPPORTED = 'The orderbook does not take this kind of order. Try a plain swap.'
const OUR_FAULT = 'The orderbook refused how this page wrote the request. Reload the page and try again.'

/** What to tell the person for each `errorType` of the orderbook. */
export const REFUSALS = {
  // Too long for tsc to find its params, so it is told them.
  orderbookRefused: `{errorType, select,
    AlreadyCancelled {This order was already cancelled.}
    AppDataHashMismatch {${BAD_APP_DATA}}
    AppDataInvalid {${BAD_APP_DATA}}
    AppDataMismatch {${BAD_APP_DATA}}
    AppdataFromMismatch {${WRONG_SIGNATURE}}
    CustomSolverError {No solver can price this trade right now. Try another amount, or try later.}
    DuplicatedOrder {This very order is already placed. Find it under Orders.}
    ExcessiveValidTo {The deadline is further away than the orderbook allows. Choose a shorter one.}
    Forbidden {The orderbook does not serve this account or recipient. Use another one.}
    IncompatibleSigningScheme {${WRONG_SIGNATURE}}
    InsufficientAllowance {The token is not approved for trading. Review the order again to approve it.}
    InsufficientBalance {Your wallet does not hold enough of the token to sell. Add funds or sell less.}
    InsufficientLiquidity {There is not enough liquidity for this amount. Try a smaller one.}
    InsufficientValidTo {The deadline came too close before the order arrived. Choose a longer one and try again.}
    InternalServerError {The orderbook had a fault of its own. Try again in a moment.}
    InvalidAppData {${BAD_APP_DATA}}
    InvalidEip1271Signature {Your smart account did not confirm the order. Check it in the account’s own app.}
    InvalidLimit {${OUR_FAULT}}
    InvalidNativeSellToken {The native coin cannot be sold this way. Wrap it first.}
    InvalidQuote {${RETRY_WITH_NEW_QUOTE}}
    InvalidSignature {${WRONG_SIGNATURE}}
    InvalidTradeFilter {${OUR_FAULT}}
    InvalidValidFrom {The order would start too close to its deadline. Allow it more time.}
    LIMIT_OUT_OF_BOUNDS {${OUR_FAULT}}
    MetadataSerializationFailed {${BAD_APP_DATA}}
    MissingFrom {${OUR_FAULT}}
    NoLiquidity {There is no liquidity for this trade. Try another amount or another token.}
    NonZeroFee {${OUR_FAULT}}
    NotFound {The orderbook does not know this order. Check the network, or look again in a moment.}
    OldOrderActivelyBidOn {Solvers are bidding on the order you want to replace. Wait a minute to see whether it fills.}
    OnChainOrder {This order was placed on chain, so cancel it on chain.}
    OrderExpired {This order expired before it could be cancelled. There is nothing more to do.}
    OrderFullyExecuted {This order filled before it could be cancelled. Open it to see the receipt.}
    OrderNotFound {The orderbook does not know this order. Check the network, or look again in a moment.}
    PartnerFeeBelowFloor {This orderbook refuses the fee that this site is set to charge. Tell the site’s operator.}
    QuoteNotFound {${RETRY_WITH_NEW_QUOTE}}
    QuoteNotVerified {${RETRY_WITH_NEW_QUOTE}}
    SameBuyAndSellToken {Both sides are the same token. Choose another one.}
    SellAmountDoesNotCoverFee {This amount is too small to cover the network cost. Trade a larger amount.}
    SellAmountOverflow {This amount is too large for an order. Trade a smaller amount.}
    TokenTemporarilySuspended {Trading in one of these tokens is suspended. Try later.}
    TooManyLimitOrders {You have as many resting orders as the orderbook allows. Cancel one first.}
    TooMuchGas {This order needs more gas than a settlement allows. Lower the gas limits of its hooks.}
    TradingOutsideAllowedWindow {One of these tokens trades only at certain hours. Try when its market is open.}
    TransferSimulationFailed {The token refused a test transfer from your account. Check whether it is paused or locked.}
    UnsupportedBuyTokenDestination {${UNSUPPORTED}}
    UnsupportedOrderType {${UNSUPPORTED}}
    UnsupportedSellTokenSource {${UNSUPPORTED}}
    UnsupportedToken {CoW Protocol does not trade one of these tokens. Choose another one.}
    WrongOwner {${WRONG_SIGNATURE}}
    ZeroAmount {One side of this order comes to zero. Trade a larger amount.}
    other {The orderbook refused this ({errorType}). Change the trade and try again.}}` as string as '{errorType}',
} as const
