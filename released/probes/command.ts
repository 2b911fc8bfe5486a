import { writeFileSync } from 'node:fs'
import { request } from './api.ts'

const BAD_SETTINGS = {
  PORT: 'x',
  HOST: 'a:b:c',
  ALLOWED_ORIGINS: 'example',
  RATE_LIMIT_PER_MINUTE: '-1',
  CLIENT_IP_HEADER: 'a b',
  REDIS_URL: 'x',
  INTENT_PARSER: 'x',
  LIBERTAI_API_KEY: 'a b',
  INTENT_MODEL_URL: 'x',
  INTENT_MODEL_CALLS_PER_MINUTE: 'x',
}

const address = (digit) => `0x${digit.repeat(40)}`

const OPERATOR_CONFIG = {
  appCode: 'Example',
  partnerFee: { recipient: address('1'), volumeBps: 10 },
  walletConnectProjectId: '0'.repeat(32),
  tokenLists: ['https://lists.example/tokens.json'],
  networks: {
    optimism: {
      rpcUrls: ['https://rpc.example'],
      orderbookUrl: 'https://orderbook.example',
      explorerUrl: 'https://explorer.example',
      contracts: { settlement: address('2'), vaultRelayer: address('3'), ethFlow: address('4') },
      feeNotice: 'The operator keeps 0.1%.',
    },
  },
}

/** The built command's flags, settings and files. A setting shows that it is still read by refusing a bad value. */
export async function probeCommand({ spawnCli, startServer }, configPath) {
  const help = await spawnCli(['-h']).exited
  const version = await spawnCli(['-v']).exited
  const agent = spawnCli(['mcp', '--live'])
  agent.child.stdin.end(`${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'ping' })}\n`)
  const { code, stdout } = await agent.exited
  const answers = {
    '-h': {
      code: help.code,
      names: Object.fromEntries(help.stdout.match(/--[a-z]+|\b[A-Z]+_[A-Z_]+/g).map((name) => [name, true])),
    },
    '-v': { code: version.code, isVersion: /^\d+\.\d+\.\d+\n$/.test(version.stdout) },
    'mcp --live': { code, reply: JSON.parse(stdout) },
    'a bad port': await spawnCli(['-p', 'x']).exited,
    'bad settings': await spawnCli([], BAD_SETTINGS).exited,
  }

  writeFileSync(configPath, JSON.stringify(OPERATOR_CONFIG))
  const { url, output, stop } = await startServer(['--live'], { PLAINSWAP_CONFIG: configPath })
  try {
    answers['--live'] = output.stdout.replace(url, '<server>')
    answers.PLAINSWAP_CONFIG = (await request(`${url}/config.json`)).body
    answers['/manifest.json'] = (await request(`${url}/manifest.json`)).body
    for (const path of ['/', '/llms.txt', '/manifest.json', '/icon.svg', '/hook-manifest.html']) {
      const { status, headers } = await request(url + path)
      answers[`GET ${path}`] = { status, type: headers['content-type'], cors: headers['access-control-allow-origin'] }
    }
  } finally {
    await stop()
  }
  return answers
}
