import { once } from 'node:events'
import { createServer } from 'node:http'

const EXAMPLE = 'swap 100 USDC for ETH on Base'
const FRIEND = 'https://friend.example'
/** These belong to the connection, or vary with it. */
const UNPROMISED_HEADERS = ['date', 'connection', 'keep-alive', 'content-length', 'transfer-encoding']

/** One for each warning code, then text as it is pasted. The capture adds a spread of the corpus. */
export const SENTENCES = [
  'swap 100 USDX for ETH',
  'swap 100 USDC for ETH on Solana',
  'swap 100 USDC to Base',
  'swap 100 USDC for ETH then stake it',
  'swap 100 USDC for ETH when gas is low',
  'buy $20 of ETH every week',
  'swap USDC for USDC',
  'swap -5 USDC for ETH',
  'swap 100 USDC for ETH and send it to 0x1234',
  'sell ETH for $4000',
  'swap 100 USDC for ETH on Uniswap',
  '  SWAP 1,500.50 usdc FOR eth ON base\n',
  '🚀 swap\u00a0100 USDC → ETH',
  'swap 1 0x4200000000000000000000000000000000000006 for 0x833589fcd6edb6e08f4c7c32d4f71b54bda02913 on Base',
  'what is the weather',
]

export async function request(url, init = {}) {
  const response = await fetch(url, init)
  const headers = Object.fromEntries([...response.headers].filter(([name]) => !UNPROMISED_HEADERS.includes(name)))
  const text = await response.text()
  return { status: response.status, headers, body: headers['content-type']?.includes('json') ? JSON.parse(text) : text }
}

export function askIntent(url, text, headers = {}) {
  return request(`${url}/api/intent`, { method: 'POST', headers, body: JSON.stringify({ text }) })
}

async function probeRoutes(url) {
  const post = (body, path = '/api/intent') => request(url + path, { method: 'POST', body })
  const preflight = (origin) =>
    request(`${url}/api/intent`, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-method': 'POST', 'access-control-request-headers': 'content-type' },
    })
  const [health, openApi, yaml] = await Promise.all(
    ['/health', '/openapi.json', '/openapi.yaml'].map((path) => request(url + path)),
  )
  health.body.version = typeof health.body.version
  openApi.body.info.version = typeof openApi.body.info.version
  return {
    'a first answer': await askIntent(url, EXAMPLE),
    'a cache hit': await askIntent(url, ` ${EXAMPLE.toUpperCase()}`),
    'an allowed origin': await askIntent(url, EXAMPLE, { origin: FRIEND }),
    'an origin allowed by a wildcard': await askIntent(url, EXAMPLE, { origin: 'https://a.team.example' }),
    'an error for an allowed origin': await askIntent(url, ' ', { origin: FRIEND }),
    'a foreign origin': await askIntent(url, EXAMPLE, { origin: 'https://stranger.example' }),
    'a preflight': await preflight(FRIEND),
    'a foreign preflight': await preflight('https://stranger.example'),
    'invalid JSON': await post('{'),
    'no body': await post(''),
    'no text': await post('{}'),
    'text that is a number': await askIntent(url, 5),
    'the longest text': await askIntent(url, 'a'.repeat(280)),
    'too long a text': await askIntent(url, 'a'.repeat(281)),
    'too large a body': await post(JSON.stringify({ text: EXAMPLE, padding: 'a'.repeat(8192) })),
    'another field beside the text': await post('{"text": "sell 1 ETH", "locale": "en"}'),
    'another method': await request(`${url}/api/intent`),
    'another path': await post('{}', '/api/other'),
    'GET /mcp': await request(`${url}/mcp`),
    'a batch at /mcp': await post('[]', '/mcp'),
    '/health': health,
    '/config.json': await request(`${url}/config.json`),
    '/openapi.json': openApi,
    '/openapi.yaml': { ...yaml, body: yaml.body.split('\n')[0] },
  }
}

async function probeRateLimit(url) {
  const ask = (address) => askIntent(url, EXAMPLE, { origin: FRIEND, 'x-caller': address })
  await ask('192.0.2.1')
  const limited = await ask('192.0.2.1')
  limited.headers['retry-after'] = limited.headers['retry-after']?.replace(/^\d+$/, '<seconds>')
  limited.body.error.message = limited.body.error.message.replace(/\d+ s\b/, '<seconds> s')
  return { 'over the rate limit': limited, 'another address meanwhile': await ask('192.0.2.2') }
}

/** The stand-in for the model fails in the way that the path names, and otherwise never answers. */
async function probeModel(withServer) {
  const host = createServer(({ url }, response) => {
    if (url.startsWith('/down')) response.writeHead(503).end()
    if (url.startsWith('/garbled')) response.end(JSON.stringify({ choices: [{ message: { content: 'Sure!' } }] }))
  })
  await once(host.listen(0, '127.0.0.1'), 'listening')
  const ask = (path, INTENT_MODEL_KEY) => {
    const INTENT_MODEL_URL = `http://127.0.0.1:${host.address().port}/${path}`
    return withServer({ INTENT_PARSER: 'model', INTENT_MODEL_URL, INTENT_MODEL_KEY }, (url) => askIntent(url, EXAMPLE))
  }
  try {
    return {
      'a model with no key': await ask('down', ''),
      'a model that is down': await ask('down', 'key'),
      'a model that garbles': await ask('garbled', 'key'),
      'a model that is silent': await ask('silent', 'key'),
    }
  } finally {
    host.close().closeAllConnections()
  }
}

/** `withServer(env, use)` calls `use` with the URL of a Live server that has those settings. */
export async function probeApi(withServer) {
  const ALLOWED_ORIGINS = `${FRIEND}, https://*.team.example`
  return {
    ...(await withServer({ ALLOWED_ORIGINS }, probeRoutes)),
    ...(await withServer(
      { ALLOWED_ORIGINS, RATE_LIMIT_PER_MINUTE: '1', CLIENT_IP_HEADER: 'x-caller' },
      probeRateLimit,
    )),
    ...(await probeModel(withServer)),
  }
}
