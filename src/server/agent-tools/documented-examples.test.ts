import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { Hono } from 'hono'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { createSandbox } from '../../sandbox/sandbox.ts'
import { listen } from '../listen.ts'
import { TOOLS } from './call-tool.ts'
import { serve } from './testing/serve.ts'

const DOCUMENTED_ORIGIN = 'http://127.0.0.1:4280'
const RUNNERS = { sh: ['sh', '-c'], js: [process.execPath, '--input-type=module', '--eval'] }

const sandbox = createSandbox()
const server = await serve({}, { sandbox: sandbox.app, webRoot: 'public' })
afterAll(() => Promise.all([server.close(), sandbox.close()]))

const llms = await fetch(`${server.url}/llms.txt`)
const pages = {
  'llms.txt': await llms.text(),
  'docs/api.md': readFileSync('docs/api.md', 'utf8'),
  'docs/agents.md': readFileSync('docs/agents.md', 'utf8'),
}

/** Fenced blocks come in pairs: what to run, then what it prints. e2e/agents.spec.ts runs the stdio configuration. */
function examplesIn(page) {
  const blocks = [...page.replaceAll(DOCUMENTED_ORIGIN, server.url).matchAll(/^```(\w*)\n(.*?)\n```$/gms)]
    .map(([, language, text]) => ({ language, text }))
    .filter(({ text }) => !text.includes('"mcpServers"'))
  return blocks.flatMap((code, index) => (index % 2 ? [] : [{ code, answer: blocks[index + 1] }]))
}

async function run({ language, text }, env = {}) {
  const [command, ...flags] = RUNNERS[language]
  return (await promisify(execFile)(command, [...flags, text], { env: { PATH: process.env.PATH, ...env } })).stdout
}

function withGaps(text) {
  const parts = text.split('…').map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
  return expect.stringMatching(new RegExp(`^${parts.join('.+')}$`))
}

describe.each(Object.keys(pages))('%s', (name) => {
  test.each(examplesIn(pages[name]))('example %$ prints what is documented', async ({ code, answer }) => {
    expect(code.text).toContain(server.url)
    const stdout = await run(code)
    if (answer.language === 'text') return expect(stdout.trim()).toEqual(withGaps(answer.text))
    const documented = JSON.parse(answer.text, (_, value) => (typeof value === 'string' ? withGaps(value) : value))
    expect(JSON.parse(stdout)).toMatchObject(documented)
  })
})

test('llms.txt is plain text whose links work, and both guides name every tool', async () => {
  expect(llms.headers.get('content-type')).toBe('text/plain; charset=utf-8')
  const links = [...pages['llms.txt'].matchAll(/\]\(([\w.]+)\)/g)].map(([, path]) => fetch(`${server.url}/${path}`))
  expect((await Promise.all(links)).map(({ status }) => status)).toEqual([200, 200])
  for (const { listing } of TOOLS) {
    for (const name of ['llms.txt', 'docs/agents.md']) expect(pages[name]).toContain(`\`${listing.name}\``)
  }
})

test.each(['how much ETH would I get for 100 USDC on Base?', 'dry run: swap 100 USDC for ETH on Base'])(
  'the manual’s agent signs and sends nothing for “%s”',
  async (sentence) => {
    const asked = []
    const recorder = new Hono().use(async (c, next) => {
      asked.push(await c.req.raw.clone().text())
      await next()
    })
    const { url, close } = await listen(recorder.route('/', server.app), '127.0.0.1', 0)
    onTestFinished(close)
    const { code } = examplesIn(pages['docs/agents.md']).find(({ code }) => code.language === 'js')
    const stdout = await run({ ...code, text: code.text.replace(server.url, url) }, { SENTENCE: sentence })
    expect(stdout).toMatch(/^Sell 100 USDC for .*\nThat was a question/)
    expect(asked.join()).toContain('build_request')
    expect(asked.join()).not.toMatch(/submit_order|eth_sendRawTransaction/)
  },
)
