import { formatDollars, roundToAtoms, shortAmount, toUnits } from '../../market/amounts.ts'
import { type ChainId, NETWORKS, networkById } from '../../market/networks.ts'
import { parseRatio, toSignificant } from '../../market/ratio.ts'
import type { Token } from '../../market/tokens.ts'
import type { Message } from '../message.ts'
import type { Proposal } from '../order/proposal.ts'
import type { Pair } from '../trade.ts'
import { TradeError } from '../trade-error.ts'
import { type Asset, getAssetsOn } from './assets.ts'
import { message } from './bridge-message.ts'
import type { BridgeRefusal } from './client.ts'

const MOST_SUGGESTED = 6

export function getNetworkNames({ sellToken, buyToken }: Pair) {
  return { from: networkById(sellToken.chainId).name, to: networkById(buyToken.chainId).name }
}

/** For a pair that the provider's list rules out, with what it does offer. */
export function noRoute(assets: readonly Asset[], pair: Pair): TradeError {
  const { sellToken, buyToken } = pair
  const isReached = (chainId: ChainId) => getAssetsOn(assets, chainId).length > 0
  const unreached = [sellToken, buyToken].find(({ chainId }) => !isReached(chainId))
  const networks = NETWORKS.filter(({ id }) => isReached(id)).map(({ name }) => name)
  const offered = getAssetsOn(assets, buyToken.chainId).filter(({ token }) => token.origin === 'core')

  function explain(): Message {
    if (unreached && networks.length > 0) {
      return message('bridgeLacksNetwork', {
        network: networkById(unreached.chainId).name,
        networks: networks.join(', '),
      })
    }
    if (offered.length === 0 || offered.some(({ token }) => token.address === buyToken.address)) {
      return message('bridgeNoRoute', getNetworkNames(pair))
    }
    const symbols = offered.slice(0, MOST_SUGGESTED).map(({ token }) => token.symbol)
    return message('bridgeLacksToken', {
      symbol: buyToken.symbol,
      network: getNetworkNames(pair).to,
      symbols: symbols.join(', '),
    })
  }
  return new TradeError(explain(), { code: 'NoRoute' })
}

/** `swap` is the order that would have paid the provider, for `buyToken`. */
export function explainRefusal(refusal: BridgeRefusal, swap: Proposal, buyToken: Token): TradeError {
  const { sellToken, buyToken: intermediate } = swap.terms
  const names = getNetworkNames({ sellToken, buyToken })
  switch (refusal.code) {
    case 'TooLow': {
      const least = shortAmount(refusal.leastAtoms, intermediate, 'up')
      const enough = shortAmount(getEnough(swap, refusal.leastAtoms), sellToken, 'up')
      return new TradeError(message('bridgeTooLow', { least, enough }), { code: 'UnderMinimum' })
    }
    case 'UnderFloor': {
      const least = formatDollars(refusal.leastDollars)
      return new TradeError(message('bridgeUnderFloor', { least, ...names }), { code: 'UnderMinimum' })
    }
    case 'NoRoute':
      return new TradeError(message('bridgeNoRoute', names), { code: 'NoRoute' })
    case 'NotValid':
      return new TradeError(message('bridgeRefuses', { field: refusal.field }), { code: 'BridgeRefused' })
  }
}

/** In proportion, and rounded up. That errs on the high side, as a larger order pays the same network cost. */
function getEnough({ terms: { sellToken, sellAmount, buyAmount } }: Proposal, leastAtoms: bigint): bigint {
  const units = toUnits((sellAmount * leastAtoms) / buyAmount + 1n, sellToken)
  return roundToAtoms(parseRatio(toSignificant(units, 2, 'up')), sellToken, 'up')
}
