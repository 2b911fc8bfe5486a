import { expect, test } from 'vitest'
import { Role } from './role.ts'
import { roleSet } from './role-set.ts'

test('every role has a bit of its own', () => {
  const names = Object.keys(Role).filter((key) => Number.isNaN(Number(key)))
  for (const name of names) expect(names.filter((other) => roleSet(name).has(Role[other]))).toEqual([name])
})
