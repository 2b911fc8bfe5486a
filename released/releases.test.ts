import { describe, expect, test } from 'vitest'
import { readLink } from '../src/intent/link.ts'
import { createSandbox } from '../src/sandbox/sandbox.ts'
import { serve } from '../src/server/agent-tools/testing/serve.ts'
import { probeAgentTools } from './probes/agent-tools.ts'
import { askIntent, probeApi } from './probes/api.ts'
import { findBreaks, RELEASES, readCapture } from './releases.ts'
import { REREAD } from './reread.ts'

/** Where a release was wrong, and today's result differs on purpose. */
const CORRECTED = {
  '0371443': {
    api: [
      // A hit told one caller what another had typed.
      'another address meanwhile › headers › x-ophis-cache: was "hit", is undefined',
    ],
    'agent-tools': [
      // There are more tools, and one of them builds a TWAP. The codes are the same.
      'sign_order {} › error › message: was "The tools are read_sentence, list_networks, resolve_token, get_quote, build_order, submit_order, list_orders, get_order.", is "The tools are read_sentence, list_networks, resolve_token, get_quote, build_order, submit_order, list_orders, get_order, build_request, find_orders, build_cancellation, submit_cancellation, get_holdings."',
      'build_order {"type":"twap"} › error › message: was "type: expected \\"market\\" or \\"limit\\". A TWAP can only be placed in the page.", is "type: expected \\"market\\" or \\"limit\\". Build a TWAP with build_request."',
    ],
  },
}

/** What a link now sets that its release left out, naming that as a problem. */
const NOW_HONOURED = { '/#/8453/swap/ETH/USDC?targetChainId=1': { buyToken: 'USDC', buyChain: 'ethereum' } }

async function withServer(env, use, options = {}) {
  const { url, close } = await serve(env, options)
  try {
    return await use(url)
  } finally {
    await close()
  }
}

test('a new field is no break, and a lost or changed one is', () => {
  const released = { amount: '1', warnings: [], enum: ['a'] }
  expect(findBreaks(released, { ...released, enum: ['b', 'a'], more: 1 })).toEqual([])
  for (const change of [{ amount: 1 }, { amount: undefined }, { warnings: [{}] }, { warnings: {} }, { enum: ['b'] }]) {
    expect(findBreaks(released, { ...released, ...change })).toHaveLength(1)
  }
})

describe.concurrent.each(RELEASES)('as in release %s', (release) => {
  test('the API reads sentences', async ({ expect }) => {
    const released = readCapture(release, 'sentences')
    const today = {}
    await withServer({}, async (url) => {
      for (const text of Object.keys(released)) today[text] = (await askIntent(url, text)).body
    })
    let breaks = findBreaks(released, today)
    for (const [text, { codes, parts }] of Object.entries(REREAD[release] ?? {})) {
      expect(released[text].data.warnings, text).not.toHaveLength(0)
      expect.soft(today[text].data.warnings?.map(({ code }) => code) ?? [], text).toEqual(codes)
      for (const part of parts) {
        const others = breaks.filter(
          (line) => ![':', ' ›'].some((end) => line.startsWith(`${text} › data › ${part}${end}`)),
        )
        expect.soft(others.length, `${text} › ${part} no longer differs`).toBeLessThan(breaks.length)
        breaks = others
      }
    }
    expect(breaks).toEqual([])
  })

  test('the API has its statuses, headers and routes', async () => {
    expect(findBreaks(readCapture(release, 'api'), await probeApi(withServer))).toEqual(CORRECTED[release]?.api ?? [])
  })

  test('the agent tools answer', async ({ onTestFinished }) => {
    const sandbox = createSandbox()
    onTestFinished(() => sandbox.close())
    const today = await withServer({}, probeAgentTools, { sandbox: sandbox.app })
    expect(findBreaks(readCapture(release, 'agent-tools'), today)).toEqual(CORRECTED[release]?.['agent-tools'] ?? [])
  })

  // The words of each problem are checked on the page, in e2e/released.spec.ts.
  test('links open', () => {
    for (const [link, { draft, options, intent, problems }] of Object.entries(readCapture(release, 'links'))) {
      const today = readLink(new URL(link, 'http://localhost'))
      // A field that a link did not set before would make it another trade, so none may be added.
      expect
        .soft([{ ...today.draft, ...today.options }, today.intent], link)
        .toEqual([{ ...draft, ...options, ...NOW_HONOURED[link] }, intent])
      expect.soft(today.problems, link).toHaveLength(NOW_HONOURED[link] ? 0 : problems.length)
    }
  })
})
