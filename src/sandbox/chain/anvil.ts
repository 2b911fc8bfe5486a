import { spawn } from 'node:child_process'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'

const IS_WINDOWS = process.platform === 'win32'

// Anvil replaces the shell, and a subshell kills it when our end of stdin closes. That happens however this process
// ends, SIGKILL included. On Windows the job object that Node puts its children in does the same.
const DIE_WITH_STDIN = 'exec 3<&0; (read line <&3; kill -9 $$) >/dev/null 2>&1 & exec "$@"'

export async function startAnvil(chainId: number, baseFee: bigint) {
  const flags = [
    ['--host', '127.0.0.1', '--port', '0', '--no-cors'],
    ['--chain-id', `${chainId}`, '--accounts', '0', '--threads', '2'],
    ['--block-base-fee-per-gas', `${baseFee}`, '--disable-min-priority-fee'],
    // Without this, anvil writes every block's state to disk.
    ['--prune-history', '64'],
  ].flat()
  const child = IS_WINDOWS
    ? spawn(findAnvil(), flags)
    : spawn('/bin/sh', ['-c', DIE_WITH_STDIN, 'sh', findAnvil(), ...flags])
  const exited = new Promise<void>((resolve) => child.once('close', () => resolve()))

  let complaint = ''
  child.stderr.on('data', (chunk) => {
    complaint = `${complaint}${chunk}`.slice(-500)
  })
  const url = await new Promise<string>((resolve, reject) => {
    child.once('error', reject)
    void exited.then(() => reject(new Error(`anvil did not start. ${complaint}`.trim())))
    createInterface(child.stdout).on('line', (line) => {
      const address = /^Listening on (\S+)/.exec(line)?.[1]
      if (address) resolve(`http://${address}`)
    })
  })

  function stop() {
    if (IS_WINDOWS) child.kill()
    else child.stdin.destroy()
    return exited
  }
  return { url, exited, stop }
}

function findAnvil(): string {
  const target = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  try {
    const fromWrapper = createRequire(createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json'))
    return fromWrapper.resolve(`@foundry-rs/anvil-${target}/bin/anvil${IS_WINDOWS ? '.exe' : ''}`)
  } catch (cause) {
    throw new Error(`The sandbox needs anvil, and none is installed for ${target}.`, { cause })
  }
}
