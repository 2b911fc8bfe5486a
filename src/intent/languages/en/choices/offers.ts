import type { Meaning } from '../../../meaning.ts'
import type { WarningCode } from '../../../reading.ts'
import * as amounts from './amounts.ts'
import type { Doubt } from './doubt.ts'
import * as edits from './edits.ts'
import * as prices from './prices.ts'
import * as schedules from './schedules.ts'
import * as several from './several.ts'
import { offerClockTimes } from './times.ts'

type Offer = (doubt: Doubt) => Meaning[]

const AMOUNT_OR_PRICE = [amounts.offerAsAmount, prices.offerAsPrice]
const LIMIT_OR_MARKET = [prices.offerAsPrice, prices.offerAtMarket]
const EACH_OR_TOTAL = [prices.offerAsPrice, prices.offerAsTotal]
const TWO_AMOUNTS = [prices.offerAsTotal, prices.offerAtMarket, amounts.offerOtherAmount]

/** The likely meanings of each warning that has any, the likeliest first. */
export const OFFERS: Partial<Record<WarningCode, Offer[]>> = {
  'unknown_token.name': [edits.offerNearSymbols],
  'unknown_token.lookalike': [edits.offerNearSymbols],
  'unknown_token.currency': [edits.offerStablecoins],
  'unread_words.venue': [edits.offerOwnVenue],
  'several_actions.secondPriced': [edits.offerEachPrice],
  'unsupported_condition.clockTime': [offerClockTimes],
  'open_ended.noEnd': [schedules.offerEnds],

  'ambiguous.twoReadings': [edits.offerNumbers],
  'ambiguous.digitForWord': [edits.offerWord],
  'ambiguous.once': [edits.offerOnce],
  'ambiguous.wrapping': [edits.offerSwap],
  'ambiguous.worth': [edits.offerDollars],
  'ambiguous.fraction': [edits.offerFraction],
  'ambiguous.slippageUnit': [edits.offerSlippageUnits],
  'ambiguous.amountOrSlippage': [edits.offerSlippage, amounts.offerAsAmount],
  'ambiguous.tokenOrPlace': [edits.offerTokenOrVenue],
  'ambiguous.tokenOrNetwork': [edits.offerTokenOrNetwork],
  'ambiguous.wrongAddress': [edits.offerSymbolOrAddress],
  'ambiguous.person': [edits.offerRecipient],
  'ambiguous.disagrees': [edits.offerEitherValue],
  'ambiguous.whichOrder': [edits.offerLastOrder],

  'ambiguous.side': [amounts.offerSides],
  'ambiguous.sides': [amounts.offerSides],
  'ambiguous.earlierTrade': [prices.offerSaleNow],
  'ambiguous.shareOfWhat': [amounts.offerShares],
  'ambiguous.inexact': [amounts.offerExactAmounts],
  'ambiguous.amountOrPayment': [amounts.offerAsPayment, amounts.offerAsAmount],
  'ambiguous.amountOrPrice': AMOUNT_OR_PRICE,
  'ambiguous.priceOrAmount': [...AMOUNT_OR_PRICE, prices.offerAsTotal],
  'ambiguous.looseAmount': AMOUNT_OR_PRICE,
  'ambiguous.priceOrPart': [schedules.offerPartSize, prices.offerAsPrice],
  'ambiguous.pricedToken': [prices.offerAsPrice],
  'ambiguous.priceUnit': [prices.offerPriceUnits],
  'ambiguous.statedPrice': LIMIT_OR_MARKET,
  'ambiguous.priceBeforeTrade': LIMIT_OR_MARKET,
  'ambiguous.priceOrTotal': EACH_OR_TOTAL,
  'ambiguous.totalPrice': EACH_OR_TOTAL,
  'ambiguous.impliedLimit': TWO_AMOUNTS,
  'ambiguous.limitOrEstimate': TWO_AMOUNTS,
  'ambiguous.secondAmount': [prices.offerAtMarket, amounts.offerOtherAmount],
  'ambiguous.twoAmounts': [prices.offerAtMarket, amounts.offerOtherAmount],
  'ambiguous.holdingOrLimit': [prices.offerHoldingOrLimit],

  'ambiguous.eachOrShared': [several.offerEachOrShared],
  'ambiguous.eachPrice': [several.offerEachOrAllPrices],
  'ambiguous.ladderSteps': [several.offerSteps],

  'ambiguous.totalOrPart': [schedules.offerTotalOrPart],
  'ambiguous.unevenTimes': [schedules.offerEvenEnds],
  'ambiguous.noInterval': [schedules.offerIntervals],
  'ambiguous.minutesOrMonths': [schedules.offerMinutesOrMonths],
  'ambiguous.timesAsParts': [schedules.offerCountOrRate],
  'ambiguous.unevenParts': [schedules.offerEvenParts],
  'ambiguous.countOrSize': [schedules.offerCountOrSize],
}
