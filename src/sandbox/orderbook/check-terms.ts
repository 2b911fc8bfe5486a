import { sameAddress } from '../../market/address.ts'
import { isNative, wrappedToken } from '../../market/tokens.ts'
import type { Chain } from '../chain/chain.ts'
import { Refusal } from './refusal.ts'
import type { Terms } from './requests.ts'

export const MIN_VALIDITY = 60
export const MAX_MARKET_VALIDITY = 3 * 3600
export const MAX_LIMIT_VALIDITY = 365 * 86_400

type Checked = Pick<Terms, 'sellToken' | 'buyToken' | 'validTo' | 'sellTokenBalance' | 'buyTokenBalance'>
type Validity = { maxValidity: number; now?: number }

/** The checks that quotes and orders share, in the order in which CoW makes them. */
export function checkTerms(chain: Chain, terms: Checked, { maxValidity, now = chain.now() }: Validity): void {
  if (terms.buyTokenBalance !== 'erc20') {
    throw new Refusal('UnsupportedBuyTokenDestination', 'buyTokenBalance must be erc20.')
  }
  if (terms.sellTokenBalance !== 'erc20')
    throw new Refusal('UnsupportedSellTokenSource', 'sellTokenBalance must be erc20.')

  if (terms.validTo - now < MIN_VALIDITY) {
    throw new Refusal('InsufficientValidTo', `validTo must be at least ${MIN_VALIDITY} seconds ahead.`)
  }
  if (terms.validTo - now > maxValidity) {
    throw new Refusal('ExcessiveValidTo', `validTo must be at most ${maxValidity} seconds ahead.`)
  }

  const unwraps = isNative({ address: terms.buyToken }) && sameAddress(terms.sellToken, wrappedToken(chain.id).address)
  if (unwraps || terms.sellToken === terms.buyToken) {
    throw new Refusal('SameBuyAndSellToken', 'The buy token is the same as the sell token.')
  }
  if (isNative({ address: terms.sellToken })) {
    throw new Refusal('InvalidNativeSellToken', 'The native coin can be sold only through eth-flow.')
  }
}
