export const SCHEDULES = {
  safeOnOtherOrderbook: 'A Safe cannot schedule trades on this network’s orderbook. Use an ordinary wallet.',
  tooFewParts: 'A schedule needs at least 2 parts. Add parts, or place a swap.',
  tooManyParts: 'A schedule can have at most {most} parts. Use fewer.',
  partsTooClose:
    'These parts would be {interval} apart, and each needs {least} to settle. Use fewer parts or more time.',
  scheduleTooLong: 'A schedule can last a year at most. Shorten it.',
  scheduleWithHooks: 'Hooks would run again with every part, so a schedule takes none. Remove them.',
  partTooSmall:
    'Each part would be worth {worth}, too small to settle. Use fewer parts, or make each worth $1 or more.',
  partIsNothing: 'Each part would be nothing, too small to settle. Use fewer parts, or make each worth $1 or more.',
  limitAndProtection: 'Use a limit price or price protection, not both. Clear one.',
  partUnprotected: 'Each part could then be sold for nothing, and such parts never open. Tighten the price protection.',
  noPriceForParts: 'Parts sell a fixed amount, and there is no price to work it out from. Enter the {symbol} to sell.',
  partsConverted:
    'Parts sell a fixed amount, so this is converted once, now, to {sold} in all. The {symbol} you get will follow the market.',
  partsLeaveRemainder: 'The amount does not divide evenly: {remainder} stays in your wallet.',
  partsChangeDuration: '{parts} whole parts take {actual}, not {asked}.',
  tooManySignedParts: 'An ordinary wallet signs each part, up to {most}. Use fewer, larger parts, or connect a Safe.',
  tooManyRestingParts: 'The orderbook keeps only {most} orders priced beyond the market. Use fewer parts.',
  swapGuardRefusesRecipient:
    'Your Safe’s swap guard does not let it pay this recipient, so this schedule would never trade. Remove the recipient.',
  swapGuardRefuses:
    'Your Safe’s swap guard, {guard}, refuses this schedule, so it would never trade. Change the trade, or the guard.',
  notDeployed: `A Safe cannot schedule trades on {network}, because {contract, select,
    handler {CoW’s TWAP handler}
    timestampFactory {CoW’s timestamp factory}
    safeFallbackHandler {CoW’s fallback handler}
    other {ComposableCoW}} is not deployed there. Place a swap or a limit order, or use an ordinary wallet.`,
  cannotRunSchedule:
    'Of smart accounts, only a Safe that can batch transactions can run a schedule. Use one, or an ordinary wallet.',
} as const
