import { useQuery } from '@tanstack/react-query'
import { useState } from 'react'
import { formatBps } from '../../../market/amounts.ts'
import { formatDecimal } from '../../../market/figures.ts'
import { nativeToken, type Token } from '../../../market/tokens.ts'
import { commonText } from '../../../messages/common.ts'
import { practiceText } from '../../../messages/practice.ts'
import { getToken } from '../../../trading/plan/look-up-token.ts'
import type { Venue } from '../../../trading/venue.ts'
import { decimalComma } from '../../state/locale.ts'
import { useToken } from '../../state/queries/use-token.ts'
import { useRoute } from '../../state/route.ts'
import { Button } from '../../ui/button.tsx'
import { Failure } from '../../ui/failure.tsx'
import { Field } from '../../ui/field.tsx'
import { movePrice, parseMarketPrice } from './market-price.ts'
import { control, readPrice } from './sandbox-controls.ts'
import { SANDBOX_POLL_MS, useControl } from './use-control.ts'

const STEPS_PERCENT = [-10, -1, 1, 10]
const DOLLAR_SYMBOL = /USD|DAI|GHO/i

/** The market price of a token on the form: the one that is not a dollar, until the other is picked. */
export function PriceControl({ venue }: { venue: Venue }) {
  const { sellToken, buyToken } = useRoute().draft
  const sold = getToken(useToken(venue, sellToken))
  const bought = getToken(useToken(venue, buyToken))
  const ether = getToken(useToken(venue, 'ETH')) ?? nativeToken(venue.network.id)
  const pair = [sold, bought?.address === sold?.address ? undefined : bought].filter((token) => !!token)
  const pairKey = pair.map(({ chainId, address }) => `${chainId}${address}`).join()
  const [picked, setPicked] = useState<{ pairKey: string; token: Token }>()
  const usual = pair.find(({ symbol }) => !DOLLAR_SYMBOL.test(symbol)) ?? pair[1] ?? ether
  const token = picked?.pairKey === pairKey ? picked.token : usual

  return (
    <div className="stack practice-group">
      {pair.length > 1 && (
        <fieldset className="segments practice-tokens" aria-label={practiceText('tokenToMove')}>
          {pair.map((option) => (
            <button
              key={option.address}
              type="button"
              translate="no"
              aria-label={practiceText('moveToken', { symbol: option.symbol })}
              aria-pressed={option.address === token.address}
              onClick={() => setPicked({ pairKey, token: option })}
            >
              {option.symbol}
            </button>
          ))}
        </fieldset>
      )}
      <PriceEditor key={`${token.chainId}${token.address}`} token={token} />
    </div>
  )
}

function PriceEditor({ token }: { token: Token }) {
  const { chainId, address, symbol } = token
  const [typed, setTyped] = useState<string>()
  const price = useQuery({
    queryKey: ['sandbox', 'price', chainId, address],
    queryFn: () => readPrice(token),
    refetchInterval: SANDBOX_POLL_MS,
  })
  const setting = useControl(async (change: { text: string } | { percent: number }) => {
    const usd =
      'text' in change ? parseMarketPrice(change.text, decimalComma) : movePrice(await readPrice(token), change.percent)
    await control(chainId, 'price', { token: address, usd })
  })
  // What was typed in the meantime is kept.
  const forgetTyped = { onSuccess: () => setTyped((now) => (now === typed ? undefined : now)) }

  return (
    <>
      <form
        className="row practice-price"
        onSubmit={(event) => {
          event.preventDefault()
          if (typed !== undefined) setting.mutate({ text: typed }, forgetTyped)
        }}
      >
        <Field
          label={practiceText('marketPrice')}
          unit={commonText('priceUnit', { paidIn: '$', priced: symbol })}
          isUnitVerbatim
          inputMode="decimal"
          autoComplete="off"
          value={typed ?? formatDecimal(price.data ?? '')}
          onChange={({ target }) => setTyped(target.value)}
        />
        <button type="submit" className="button">
          {practiceText('setPrice')}
        </button>
      </form>
      <fieldset className="chips" aria-label={practiceText('movePrice', { symbol })}>
        {STEPS_PERCENT.map((percent) => (
          <Button key={percent} look="chip" onClick={() => setting.mutate({ percent }, forgetTyped)}>
            {`${percent < 0 ? '−' : '+'}${formatBps(Math.abs(percent) * 100)}`}
          </Button>
        ))}
      </fieldset>
      <Failure error={setting.error ?? price.error} />
    </>
  )
}
