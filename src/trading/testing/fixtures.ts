import { networkById } from '../../market/networks.ts'
import { coreTokens } from '../../market/tokens.ts'
import { liveDeployment } from '../deployment.ts'

export const OWNER = '0x1111111111111111111111111111111111111111'

export function token(symbol, chainId = 1) {
  return coreTokens(chainId).find((candidate) => candidate.symbol === symbol)
}

/** The input of a `propose…` function on Ethereum, with nothing stated beyond what a test gives. */
export function proposalInput({ operator = {}, draft = {}, options, ...rest }) {
  return {
    deployment: liveDeployment(networkById(1), operator),
    draft: { type: 'market', ...draft, ...options },
    prices: {},
    isContractAccount: false,
    ...rest,
  }
}
