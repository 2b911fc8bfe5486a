import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { type Abi, concat, encodeDeployData, type Hex } from 'viem'
import compiled from '../../../.cache/contracts.json' with { type: 'json' }

// Third-party bytecode stays in its npm package and is read at boot, never bundled.
const load = createRequire(import.meta.url)

export type OwnContract = keyof typeof compiled.bytecode

export function ownCode(name: OwnContract, constructorArguments: Hex = '0x'): Hex {
  return concat([`0x${compiled.bytecode[name]}`, constructorArguments])
}

/** With the constructor arguments of the mainnet deployment, which lead to the same address on every network. */
export function cowCode(name: string): Hex {
  const deployment: { abi: Abi; bytecode: Hex; args: unknown[] } = load(
    `@cowprotocol/contracts/deployments/mainnet/${name}.json`,
  )
  return encodeDeployData(deployment)
}

export function safeCode(folder: string, name: string): Hex {
  return load(`@safe-global/safe-smart-account/build/artifacts/contracts/${folder}${name}.sol/${name}.json`).bytecode
}

export function weth9Code(): Hex {
  return load('canonical-weth/build/contracts/WETH9.json').bytecode
}

export function multicall3Code(): Hex {
  // viem ships it but does not export it.
  return load(join(dirname(load.resolve('viem/package.json')), '_cjs/constants/contracts.js')).multicall3Bytecode
}
