import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getMimeType } from 'hono/utils/mime'

export const DAPP_ID = 'ab'.repeat(32)

type File = [type: string, body: string]

const FILES: Record<string, File> = {
  '/': ['text/html', readFileSync(new URL('hook-dapp.html', import.meta.url), 'utf8')],
  '/manifest.json': [
    'application/json',
    JSON.stringify({
      cow_hook_dapp: {
        id: DAPP_ID,
        name: 'Stamp <b>',
        descriptionShort: 'Marks a trade on chain.',
        conditions: { position: 'post', walletCompatibility: ['EOA'], supportedNetworks: [8453] },
      },
    }),
  ],
  '/large/manifest.json': ['application/json', ' '.repeat(100_001)],
}

/** A hook dApp on its own loopback origin. Its post-hook has the trampoline approve the trader for the bought token. */
export function startHookDapp() {
  return serve((path) => FILES[path])
}

/** The built page under `/swap/`, from a host that sends no policy. */
export function startPlainHost() {
  return serve((path) => {
    const file = path.replace(/^\/swap\//, 'dist/web/').replace(/\/$/, '/index.html')
    return file.startsWith('dist/web/') && existsSync(file)
      ? [getMimeType(file) ?? '', readFileSync(file, 'utf8')]
      : undefined
  })
}

async function serve(fileAt: (path: string) => File | undefined) {
  const server = createServer((request, response) => {
    const [type = 'text/plain', body] = fileAt(new URL(request.url ?? '', 'http://127.0.0.1').pathname) ?? []
    response.writeHead(body ? 200 : 404, { 'content-type': type, 'access-control-allow-origin': '*' }).end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  }
}
