import { once } from 'node:events'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

/** A local stand-in for any service. `answer` gives `{status?, headers?, body?}` for each request, or nothing to drop it. */
export async function serviceHost(answer) {
  const requests = []
  const server = createServer(async (incoming, outgoing) => {
    const request = {
      method: incoming.method,
      path: incoming.url,
      headers: incoming.headers,
      body: await text(incoming),
    }
    requests.push(request)
    const reply = await answer(request)
    if (!reply) return outgoing.destroy()
    const { status = 200, headers = {}, body = '' } = reply
    const isJson = typeof body !== 'string'
    outgoing.writeHead(status, { 'content-type': isJson ? 'application/json' : 'text/html', ...headers })
    outgoing.end(isJson ? JSON.stringify(body) : body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}`, requests }
}
