import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'
import { distinctSentence } from './sentences.ts'

const CONNECTIONS = 32

/** The built server with its default rate limit, as it runs behind a proxy. */
export const startPlainswap = () => startProbed('dist/cli.js', ['--live', '--port', '0'])
export const startEcho = () => startProbed('e2e/bench/echo-server.mjs', [])

async function startProbed(script: string, args: string[]) {
  const child = fork(script, args, {
    execArgv: ['--expose-gc', '--import', './e2e/bench/probe.mjs'],
    env: { CLIENT_IP_HEADER: 'x-real-ip' },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  })
  const [line] = await once(createInterface(child.stdout), 'line')
  const port = Number(line.split(':').at(-1))
  let sent = 0

  async function measureMemory(): Promise<NodeJS.MemoryUsage> {
    child.send('memory')
    return (await once(child, 'message'))[0]
  }

  /** Each request has a sentence and a client address that this server has not seen. Gives requests a second. */
  async function send(count: number) {
    // Written beforehand, because the load shares the machine's cores with the server.
    const requests = Array.from({ length: count }, () => Buffer.from(formatRequest(sent++))).reverse()
    const start = performance.now()
    const next = () => requests.pop()
    await Promise.all(Array.from({ length: CONNECTIONS }, () => converse(port, next)))
    return (count * 1000) / (performance.now() - start)
  }

  return { send, measureMemory, stop: () => child.disconnect() }
}

function formatRequest(serial: number): string {
  const body = JSON.stringify({ text: distinctSentence(serial) })
  return [
    'POST /api/intent HTTP/1.1',
    'host: 127.0.0.1',
    'content-type: application/json',
    `x-real-ip: 10.${serial >> 16}.${(serial >> 8) & 255}.${serial & 255}`,
    `content-length: ${Buffer.byteLength(body)}`,
    '',
    body,
  ].join('\r\n')
}

/** On a bare socket, one request at a time. An HTTP client would be slower than the echo, and flatter the ratio. */
function converse(port: number, next: () => Buffer | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const buffer = Buffer.alloc(16_384)
    const socket = connect({ port, host: '127.0.0.1', noDelay: true, onread: { buffer, callback: receive } })
    let answer = ''
    function ask() {
      answer = ''
      const request = next()
      if (request) socket.write(request)
      else socket.end(resolve)
    }
    socket.on('connect', ask).on('error', reject)
    socket.on('end', () => reject(new Error('The server closed the connection.')))
    function receive(length: number): boolean {
      answer += buffer.toString('latin1', 0, length)
      const headEnd = answer.indexOf('\r\n\r\n')
      if (headEnd < 0 || answer.length < headEnd + 4 + Number(/content-length: (\d+)/i.exec(answer)?.[1])) return true
      if (answer.startsWith('HTTP/1.1 200')) ask()
      else socket.destroy(new Error(`The server refused a request:\n${answer}`))
      return true
    }
  })
}
