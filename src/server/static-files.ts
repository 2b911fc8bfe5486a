import { createHash } from 'node:crypto'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import { type Context, Hono } from 'hono'
import { cors } from 'hono/cors'
import { parseAccept } from 'hono/utils/accept'
import { getMimeType } from 'hono/utils/mime'
import type { OperatorConfig } from '../trading/config.ts'
import { createPageHeaders, manifestReaderHeaders } from './security-headers.ts'

const ENCODINGS = [
  { name: 'br', suffix: '.br' },
  { name: 'gzip', suffix: '.gz' },
]

/**
 * Serves the built page from memory. A request can name nothing outside the build, and a rebuild
 * under a running server cannot mix two versions.
 */
export function serveStaticFiles(root: string, operator: OperatorConfig): Hono {
  const files = new Map(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((name) => statSync(join(root, name)).isFile())
      .map((name) => {
        const body = readFileSync(join(root, name))
        return [`/${name.replaceAll(sep, '/')}`, { body, etag: `"${createHash('sha1').update(body).digest('hex')}"` }]
      }),
  )

  function sendFile(c: Context, path: string) {
    const accepted = parseAccept(c.req.header('accept-encoding') ?? '')
    const encoding = ENCODINGS.find(
      ({ name, suffix }) => files.has(path + suffix) && accepted.some(({ type, q }) => type === name && q > 0),
    )
    const file = files.get(path + (encoding?.suffix ?? ''))
    if (!file) return c.notFound()

    const headers = {
      'cache-control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
      etag: file.etag,
      vary: 'accept-encoding',
    }
    if (c.req.header('if-none-match')?.includes(file.etag)) return c.body(null, 304, headers)
    return c.body(file.body, 200, {
      ...headers,
      'content-type': getMimeType(path) ?? 'application/octet-stream',
      ...(encoding && { 'content-encoding': encoding.name }),
    })
  }

  const pageHeaders = createPageHeaders(operator)
  const site = new Hono()
  // Safe{Wallet} reads the manifest from its own origin.
  site.get('/manifest.json', cors())
  site.get('/', pageHeaders, (c) => sendFile(c, '/index.html'))
  for (const path of files.keys()) {
    site.get(path, path === '/hook-manifest.html' ? manifestReaderHeaders : pageHeaders, (c) => sendFile(c, path))
  }
  return site
}
