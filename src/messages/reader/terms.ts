export const TERMS = {
  'unknown_token.name':
    '{words} is not a token that Plainswap knows by name. Pick it from the list or paste its address.',
  'unknown_token.currency': '{words} is not a token. Name a stablecoin, such as USDC.',
  'unknown_token.lookalike': '{words} has a letter from another alphabet, so it is not the token that it looks like.',

  'unsupported_chain.name': 'Plainswap does not trade on {words}.',
  'unsupported_chain.address': '{reason} It was left out.',

  'unsupported_condition.other': 'An order can wait for a price, but not for {words}.',
  'unsupported_condition.clockTime': 'What time exactly is {words}? Give one such as “9am” or “21:00”.',
  'unsupported_condition.pastTime': '{words} has passed, or is no date.',
  'unsupported_condition.scheduleEnd': 'A schedule cannot end at {words}. Give its length, as in “for 5 days”.',
  'unsupported_condition.time':
    'What does {words} time? Say “starting in” for a later start, or “expires in” for a deadline. For a schedule, add, say, “every day”.',
  'unsupported_condition.stop':
    'Stop orders are not supported: a limit order below the market would sell at once. Sell now, or set a price above the market.',
  'unsupported_condition.mayBeStop':
    '{words} sounds like a stop-loss. A limit order below the market would sell at once. Sell now, or set a price above the market.',
  'unsupported_condition.wrongWay':
    '{side, select, sell {Selling when the price falls (a stop-loss)} other {Buying when the price rises}} is not supported: a limit order at that price would fill at once. {side, select, sell {Sell now, or set a price above the market.} other {Buy now, or set a price below the market.}}',
  'unsupported_condition.relativePrice':
    '{words} cannot be used here. Give the price itself, or for one order, say “10% above market”.',
  'unsupported_condition.otherPrice':
    'An order can only wait for the price of one of its own two tokens, in the other or in dollars.',
  'unsupported_condition.reverseBound': 'An order can set the least you receive or the most you pay, not the reverse.',

  'open_ended.noEnd': 'A repeating order needs an end. Add one, such as “for 4 weeks”.',
  'open_ended.onePart': '{words} is one part. Add how many parts, or the total.',

  'several_actions.keep':
    'An order can keep {words} only of the token that it sells, and only if it sells all the rest.',

  'same_token.bothSides': '{token} is on both sides of the trade.',

  'bad_amount.number': '{value}: {reason}',
  'bad_amount.hugeNumber': '{value}: {reason}',
  'bad_amount.negative': '{value}: The number cannot be negative, or a range.',
  'bad_amount.currency': '{value}: Amounts can be in tokens or US dollars, not in other currencies.',
  'bad_amount.zero': '{words} must be more than zero.',
  'bad_amount.tooLarge': '{words} is too large.',
  'bad_amount.baseUnits': 'Give {words} in whole tokens, as in “0.5 ETH”.',
  'bad_amount.shareOfBought':
    '{words} is a share of a balance, so it must be of the token you sell, as in “with half my USDC”.',
  'bad_amount.overBalance': '{words} is too large: it is more than your whole balance.',
  'bad_amount.farApart': 'Those two amounts are too far apart to make a price.',
  'bad_amount.slippageRange': 'Slippage must be from 0% to 50%, in steps of 0.01%.',
  'bad_amount.slippageTooLarge': '{words} is too large. Slippage must be from 0% to 50%, in steps of 0.01%.',
  'bad_amount.offset': '{words} is not a usable distance from the market price.',
  'bad_amount.parts': '{words} is not a usable number of parts.',
  'bad_amount.time': '{words} is not a usable time.',
  'bad_amount.partsOverBalance': 'Those parts add up to {percent}% of your balance.',
  'bad_amount.hugeTotal': 'The total of those parts is too large.',
  'bad_amount.longSchedule': 'That schedule is too long.',

  'bad_address.unusable': '{words} is not a usable address. Copy it again from its source.',
  'bad_address.token': 'That is a token’s address, so it cannot be the recipient.',

  'ambiguous.disagrees': '{words} disagrees with an earlier part of the sentence.',
  'ambiguous.earlierTrade':
    'Is {words} about an earlier trade? Leave it out, and give only the amount and price of this one.',
  'ambiguous.side': 'It is not clear whether {words} is sold or bought. Try “sell … for …” or “buy … with …”.',
  'ambiguous.sides':
    'It is not clear from {words} what you sell and what you buy. Try “sell … for …” or “buy … with …”.',
  'ambiguous.digitForWord': 'Is {words} an amount or a word? Write “to” or “for” out.',
  'ambiguous.wrapping': '{words} does not fit these tokens. Say “swap … for …”.',
  'ambiguous.wrongAddress': 'That address is not {symbol}. Give one or the other.',
  'ambiguous.tokenOrPlace':
    'Is {words} a token or a place? Plainswap only swaps, through CoW Protocol. For a token, give its symbol.',
  'ambiguous.networkRefused': '{words} does not say where to trade. Name the network.',
  'ambiguous.person': 'Who is {words}? To send the tokens to someone, give their address or ENS name.',
  'ambiguous.once': 'An order trades once, not {words} the price comes back. Say “when”.',
  'ambiguous.slippageUnit': 'Is a slippage of {words} in percent? Add % or bps.',

  'ambiguous.twoReadings': '{value} can be read two ways, and was taken as {number}. Write it another way to be sure.',
  'ambiguous.fraction': 'Is that a part of one token or of your balance? Say “half an ETH” or “half my ETH”.',
  'ambiguous.worth': 'Worth in what? Put $ before the number, or a token after it.',
  'ambiguous.strayNumber': 'What does {words} measure? Put an amount before its token.',
  'ambiguous.looseAmount': 'What does {words} measure? Put an amount before its token, or “at” before a price.',
  'ambiguous.inexact': 'The sentence asks for something other than exactly {words}. Give the amount itself.',
  'ambiguous.unstatedAmount': '{words} changes the amount by something unstated. Give the amount itself.',
  'ambiguous.shareOfWhat': 'Is that of the amount you named, or of your whole balance? Give the amount itself.',
  'ambiguous.amountOrPayment': 'Is {words} an amount or what you pay? Put the amount before its token.',
  'ambiguous.amountOrSlippage':
    'Is {words} an amount or the slippage? Write it as in “5% of my ETH” or “with 0.5% slippage”.',
  'ambiguous.amountOrPrice':
    'Is {words} an amount or a price? Write an amount as in “sell $500 of ETH”, and a price as in “sell 1 ETH at $4000”.',
  'ambiguous.secondAmount': '{words} is a second amount that does not fit with the rest, so it was left out.',
  'ambiguous.twoAmounts': 'Are both {first} and {words} part of this order? Put each amount before its token.',

  'ambiguous.impliedLimit':
    'Do {first} and {words} set a limit price? Give one amount, or say “sell … for …” with both.',
  'ambiguous.holdingOrLimit': 'Is {words} what you hold, or a limit? Say “buy … for …”.',
  'ambiguous.limitOrEstimate': 'Is {words} a limit or an estimate? Give it exactly, or leave it out.',
  'ambiguous.priceOrAmount':
    'Is {words} a price or an amount? Put an amount before its token, and “at” before a price.',
  'ambiguous.priceOrTotal': 'Is {words} a price or a total? Put “at” or “for” before it.',
  'ambiguous.priceOrPart': 'Is {value} a price or the size of each part? Put an amount before its token.',
  'ambiguous.totalPrice': 'A price is for one token. For a total, say “for” in place of “at”.',
  'ambiguous.statedPrice': 'Is {value} a limit? If so, put “at” and the price after the trade.',
  'ambiguous.priceBeforeTrade': 'Is {value} a limit? If so, put it after the trade.',
  'ambiguous.pricedToken': 'Which token is {value} the price of, and in what? Name both, as in “at 15 USDC per LINK”.',
  'ambiguous.priceUnit': 'Is {words} in dollars or in {token}? Say one of them.',

  'ambiguous.countOrSize': 'Is {value} the number of parts or the size of each?',
  'ambiguous.timesAsParts': 'Is {words} the number of parts? Say “every … for …”.',
  'ambiguous.noInterval': '{words}: how far apart? Add, say, “every hour”.',
  'ambiguous.minutesOrMonths': 'Is {words} in minutes or months? Write the word out.',
  'ambiguous.totalOrPart': 'Is {words} the total or each part? Add “in total” or “each time”.',
  'ambiguous.unevenParts': 'Parts of {words} do not add up to the total.',
  'ambiguous.unevenTimes':
    'The times do not divide evenly{parts, select, 0 {} other {, so this was read as {parts} parts}}. Check the schedule.',

  'unread_words.unread': '{words} was not understood, so it is not part of this order.',
  'unread_words.language':
    'Plainswap reads English, Spanish, Portuguese, French, German, Russian and Simplified Chinese.',
  'unread_words.blank': '{words} is a blank that has not been filled in.',
  'unread_words.venue': 'Plainswap trades through CoW Protocol and cannot send an order to {value}.',
  'unread_words.tooMuch': 'That is more than one order can hold. Say it more briefly.',
  'unread_words.tooLong': 'Only the first {most} characters were read.',
} as const
