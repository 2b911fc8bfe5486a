import { useConnection } from 'wagmi'
import type { Address } from '../../market/address.ts'

export function useOwner(): Address | undefined {
  const { status, address } = useConnection()
  return status === 'connected' ? address : undefined
}
