import type { Address } from 'viem'
import { toAtoms } from '../market/amounts.ts'
import { over, ratio, toDecimal } from '../market/ratio.ts'
import { coreTokens, type Token } from '../market/tokens.ts'
import type { Chain } from './chain/chain.ts'
import { readBalance, setBalance } from './chain/tokens.ts'
import { getOpeningPrice } from './pricing/opening-prices.ts'

const STARTER_DOLLARS = ratio(10_000n)
const ROUND_FIGURES = [-2, -1, 0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((digit) => `${digit}e${power}`))

export function createFaucet(chain: Chain) {
  // Per token, so that the starter balance never undoes a balance that was set exactly.
  const served = new Set<string>()

  function isFirstServing(owner: Address, token: Address): boolean {
    const key = `${owner}:${token}`.toLowerCase()
    return !served.has(key) && !!served.add(key)
  }

  return {
    async giveStarter(owner: Address) {
      const tokens = coreTokens(chain.id).filter((token) => isFirstServing(owner, token.address))
      if (tokens.length === 0) return
      const topUps = tokens.map(async (token) => {
        const starter = { token: token.address, owner, amount: getStarterBalance(token) }
        if ((await readBalance(chain, token.address, owner)) < starter.amount) await setBalance(chain, starter)
      })
      await Promise.all(topUps)
      await chain.mine()
    },
    async setExactly(owner: Address, token: Address, amount: bigint) {
      isFirstServing(owner, token)
      await setBalance(chain, { token, owner, amount })
      await chain.mine()
    },
  }
}

/** The first round figure that is worth the starter dollars at the opening price. */
function getStarterBalance(token: Token): bigint {
  const least = toAtoms(toDecimal(over(STARTER_DOLLARS, getOpeningPrice(token.symbol)), token.decimals), token)
  return ROUND_FIGURES.map((figure) => toAtoms(figure, token)).find((atoms) => atoms >= least) ?? least
}
