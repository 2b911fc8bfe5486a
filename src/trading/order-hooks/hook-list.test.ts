import { expect, test } from 'vitest'
import { saying } from '../../messages/testing/saying.ts'
import { OWNER } from '../testing/fixtures.ts'
import { checkLimits, withSlot } from './hook-list.ts'

const hook = (gasLimit, bytes = 0) => ({ target: OWNER, callData: `0x${'00'.repeat(bytes)}`, gasLimit })
const check = (hooks) => () => checkLimits({ appCode: 'Plainswap' }, hooks)

test('hooks keep their order through edits, and none is left as undefined', () => {
  const two = withSlot({ pre: [hook('1')] }, { position: 'pre' }, hook('2'))
  expect(withSlot(two, { position: 'pre', index: 0 }, hook('3'))).toEqual({ pre: [hook('3'), hook('2')] })
  const one = withSlot(two, { position: 'pre', index: 0 })
  expect(one).toEqual({ pre: [hook('2')] })
  expect(withSlot(one, { position: 'pre', index: 0 })).toBeUndefined()
})

test('gas is limited over both positions together', () => {
  expect(check({ pre: [hook('7000000')], post: [hook('500000')] })).not.toThrow()
  expect(check({ pre: [hook('7000000')], post: [hook('500001')] })).toThrow(saying('7,500,001 gas'))
})

test('the stated room for calldata fits, and a refusal says how much to cut', () => {
  expect(check({ post: [hook('1000000', 3400)] })).not.toThrow()
  expect(check({ post: [hook('1000000', 4000)] })).toThrow(saying(/by \d{3} bytes/))
})
