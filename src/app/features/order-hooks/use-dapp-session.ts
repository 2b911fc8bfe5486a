import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react'
import { numberToHex } from 'viem'
import { explain } from '../../../messages/explain.ts'
import { hookEditorText } from '../../../messages/hook-editor.ts'
import { tradingText } from '../../../messages/trading.ts'
import type { Hook } from '../../../trading/order/app-data.ts'
import { BUSY, DECLINED, handleRequest } from '../../../trading/order-hooks/dapp-provider.ts'
import type { Slot } from '../../../trading/order-hooks/hook-list.ts'
import type { HookDapp } from '../../../trading/order-hooks/manifest.ts'
import {
  buildContextUpdate,
  buildProviderEvent,
  buildRpcResponse,
  parseDappMessage,
  type RequestId,
  type RpcOutcome,
  type Suggestion,
} from '../../../trading/order-hooks/protocol.ts'
import type { WalletAction } from '../../../trading/order-hooks/wallet-action.ts'
import type { WalletRequest } from '../../../trading/wallet/wallet.ts'
import { useAccountKind } from '../../state/queries/use-account.ts'
import { useTradeForm } from '../../state/trade-form/use-trade-form.ts'
import { getHook, getSource, insertHook } from './attached-hooks.ts'

const MAX_QUESTIONS = 8
/** The page's own reads share the RPC's rate limit. */
const MAX_OPEN_REQUESTS = 100

type Question = (Suggestion & { validTo?: number }) | { kind: 'wallet'; id: RequestId; action: WalletAction }

/** The conversation with the dApp in `frame`. Whatever needs the person waits in line, where the dApp cannot alter it. */
export function useDappSession(frame: RefObject<HTMLIFrameElement | null>, dapp: HookDapp, slot: Slot) {
  const form = useTradeForm()
  const { venue, owner, route } = form
  const isContract = useAccountKind(venue).data?.isContract
  const [activations, setActivations] = useState(0)
  const [notice, setNotice] = useState<string>()
  const [first, setFirst] = useState<{ question: Question; number: number }>()
  const line = useRef<NonNullable<typeof first>[]>([])
  const toldValidTo = useRef<number>(undefined)
  const counts = useRef({ asked: 0, openRequests: 0 })

  const post = (message: object) => frame.current?.contentWindow?.postMessage(message, dapp.url.origin)
  const respond = (id: RequestId, outcome: RpcOutcome) => post(buildRpcResponse(id, outcome, tradingText.format))

  function ask(question: Question) {
    if (line.current.length < MAX_QUESTIONS) line.current.push({ question, number: counts.current.asked++ })
    else if (question.kind === 'wallet') respond(question.id, BUSY)
    setFirst(line.current[0])
    setNotice(undefined)
  }

  async function onRequest(id: RequestId, request: WalletRequest) {
    if (counts.current.openRequests >= MAX_OPEN_REQUESTS) return respond(id, BUSY)
    counts.current.openRequests++
    const handling = await handleRequest(venue, owner, request)
    counts.current.openRequests--
    if ('action' in handling) return ask({ kind: 'wallet', id, action: handling.action })
    if (handling.refusal) setNotice(hookEditorText('refusedRequest', { reason: tradingText.format(handling.refusal) }))
    respond(id, handling.outcome)
  }

  function onHook(suggestion: Suggestion & { hook: Hook }) {
    const hook = { ...suggestion.hook, dappId: dapp.id }
    try {
      insertHook(form, slot, hook)
      ask({ ...suggestion, kind: 'hook', hook, validTo: toldValidTo.current })
    } catch (error) {
      setNotice(hookEditorText('unusableHook', { reason: explain(error) }))
    }
  }

  const onMessage = useEffectEvent(({ origin, source, data }: MessageEvent) => {
    if (origin !== dapp.url.origin || !source || source !== frame.current?.contentWindow) return
    const message = parseDappMessage(data)
    switch (message?.kind) {
      case 'activate':
        post(buildProviderEvent('connect', { chainId: numberToHex(venue.network.id) }))
        post(buildProviderEvent('accountsChanged', owner ? [owner] : []))
        return setActivations((count) => count + 1)
      case 'request':
        return void onRequest(message.id, message.request)
      case 'hook':
        return onHook(message)
      case 'token':
        return form.tokens[message.side]?.address === message.address ? undefined : ask(message)
      case 'unreadable':
        return setNotice(hookEditorText('unusableMessage', { reason: tradingText.format(message.reason) }))
    }
  })
  useEffect(() => {
    const listener = (event: MessageEvent) => onMessage(event)
    addEventListener('message', listener)
    return () => removeEventListener('message', listener)
  }, [])

  const terms = form.proposal?.terms
  const sendContext = useEffectEvent(() => {
    const hook = getHook(route, slot)
    const source = getSource(route, hook)
    const isItsOwn = hook && source && new URL(source.url).origin === dapp.url.origin
    const edited = isItsOwn ? { hook, recipient: source.recipient } : undefined
    const isDarkMode = matchMedia('(prefers-color-scheme: dark)').matches
    // One deadline for the whole conversation, since the dApp may build on any context that it has had.
    if (terms) toldValidTo.current ??= venue.clock.now() + terms.validForSeconds
    const validTo = toldValidTo.current
    post(buildContextUpdate({ venue, account: owner, isContract, terms, validTo, slot, edited, isDarkMode }))
  })
  const { sellToken, buyToken, sellAmount, buyAmount, receiver } = terms ?? {}
  const contextVersion =
    activations &&
    [activations, isContract, sellToken?.address, buyToken?.address, sellAmount, buyAmount, receiver].join()
  useEffect(() => {
    if (contextVersion) sendContext()
  }, [contextVersion])

  return {
    isActive: activations > 0,
    notice,
    first,
    /** Ends the first question. For a wallet request, `outcome` is what the dApp hears. */
    answer(outcome: RpcOutcome = DECLINED, error?: string) {
      if (!first || line.current[0] !== first) return
      if (first.question.kind === 'wallet') respond(first.question.id, outcome)
      line.current.shift()
      setFirst(line.current[0])
      setNotice(error)
    },
  }
}
