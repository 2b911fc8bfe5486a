import {
  decodeFunctionData,
  domainSeparator,
  encodeFunctionData,
  parseSignature,
  type TypedDataDomain,
  zeroAddress,
} from 'viem'
import { MAX_UINT256 } from '../../market/amounts.ts'
import type { Token } from '../../market/tokens.ts'
import { retrying } from '../abort.ts'
import { tokenAbi } from '../chain/abis.ts'
import { readMany, wouldSucceed } from '../chain/read.ts'
import { type Hook, parseAppData } from '../order/app-data.ts'
import { isOpen, isSignedByOwner } from '../order/order-state.ts'
import type { PlacedOrder } from '../orderbook/replies.ts'
import { hasCode } from '../trade-error.ts'
import type { Venue } from '../venue.ts'
import { signChecked } from './prompt.ts'
import type { Signer } from './wallet.ts'

export const PERMIT_GAS = 110_000
/** What any transaction costs before its call begins. */
const BASE_GAS = 21_000
/** How CoW's explorer recognises a permit among an order's hooks. */
const PERMIT_DAPP_ID = 'cow-swap://libs/hook-dapp-lib/permit'
const EIP_2612_TYPEHASH = '0x6e71edae12b1b97f4d1f60370fef10105fa2faae0126114a169c64845d6126c9'

const PERMIT_TYPES = {
  Permit: [
    { name: 'owner', type: 'address' },
    { name: 'spender', type: 'address' },
    { name: 'value', type: 'uint256' },
    { name: 'nonce', type: 'uint256' },
    { name: 'deadline', type: 'uint256' },
  ],
}

/** The EIP-2612 domain that hashes to the token's own separator. Null when there is none, or any doubt. */
export async function findPermitDomain(venue: Venue, { address, chainId }: Token): Promise<TypedDataDomain | null> {
  const token = { address, abi: tokenAbi } as const
  const [separator, name, version, typehash, nonce] = await readMany(venue, [
    { ...token, functionName: 'DOMAIN_SEPARATOR' },
    { ...token, functionName: 'name' },
    { ...token, functionName: 'version' },
    { ...token, functionName: 'PERMIT_TYPEHASH' },
    { ...token, functionName: 'nonces', args: [zeroAddress] },
  ])
  // DAI has a matching domain but a permit of its own design.
  const isEip2612 = nonce.status === 'success' && (typehash.result ?? EIP_2612_TYPEHASH) === EIP_2612_TYPEHASH
  if (!isEip2612 || name.result === undefined) return null
  const domains = [version.result ?? '1', '1', '2'].map((candidate) => ({
    name: name.result,
    version: candidate,
    chainId,
    verifyingContract: address,
  }))
  return domains.find((domain) => domainSeparator({ domain }) === separator.result) ?? null
}

/** The limited permit, if any, that one of the owner's open orders carries and that has not been used. */
export async function findPendingPermit(
  venue: Venue,
  token: Token,
  orders: readonly PlacedOrder[],
): Promise<Hook | undefined> {
  for (const order of orders.filter((one) => isOpen(one) && isSignedByOwner(one) && one.sellToken === token.address)) {
    const permit = parseAppData(order.fullAppData).hooks?.pre?.find((hook) => isLimitedPermit(hook, token))
    if (permit && (await wouldSucceed(venue, order.owner, { to: permit.target, data: permit.callData }))) return permit
  }
  return undefined
}

function isLimitedPermit({ target, callData }: Hook, token: Token): boolean {
  try {
    const { functionName, args } = decodeFunctionData({ abi: tokenAbi, data: callData })
    return target === token.address && functionName === 'permit' && args[2] < MAX_UINT256
  } catch {
    return false
  }
}

interface PermitRequest {
  token: Token
  domain: TypedDataDomain
  amount: bigint
  deadline: number
}

/** A signed permit as a pre-hook. Null when the wallet or the token turns out not to honour it. */
export async function signPermit(
  signer: Signer,
  { token, domain, amount, deadline }: PermitRequest,
): Promise<Hook | null> {
  const { venue, wallet } = signer
  const [{ result: nonce }] = await readMany(venue, [
    { address: token.address, abi: tokenAbi, functionName: 'nonces', args: [wallet.address] },
  ])
  if (nonce === undefined) return null
  const spender = venue.contracts.vaultRelayer
  const message = { owner: wallet.address, spender, value: amount, nonce, deadline: BigInt(deadline) }
  const signature = await signChecked(signer, { domain, types: PERMIT_TYPES, primaryType: 'Permit', message }).catch(
    (error) => {
      if (hasCode(error, 'WalletFailed')) return null
      throw error
    },
  )
  if (!signature) return null

  const { r, s, yParity } = parseSignature(signature)
  const args = [wallet.address, spender, amount, message.deadline, 27 + yParity, r, s] as const
  const callData = encodeFunctionData({ abi: tokenAbi, functionName: 'permit', args })
  // A token may check a delegated (EIP-7702) account as a contract and refuse its key, or need more gas than a hook gets.
  const simulate = () =>
    wouldSucceed(venue, wallet.address, { to: token.address, data: callData, gas: PERMIT_GAS + BASE_GAS })
  const works = await retrying(simulate, signer.signal)
  return works ? { target: token.address, callData, gasLimit: String(PERMIT_GAS), dappId: PERMIT_DAPP_ID } : null
}
