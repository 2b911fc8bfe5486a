import { parseAbi } from 'viem'

export const settlementAbi = parseAbi([
  'function setPreSignature(bytes orderUid, bool signed)',
  'function preSignature(bytes orderUid) view returns (uint256)',
  'function invalidateOrder(bytes orderUid)',
  'function filledAmount(bytes orderUid) view returns (uint256)',
])

export const ethFlowAbi = parseAbi([
  'struct Deposit { address buyToken; address receiver; uint256 sellAmount; uint256 buyAmount; bytes32 appData; uint256 feeAmount; uint32 validTo; bool partiallyFillable; int64 quoteId; }',
  'struct Order { address sellToken; address buyToken; address receiver; uint256 sellAmount; uint256 buyAmount; uint32 validTo; bytes32 appData; uint256 feeAmount; bytes32 kind; bool partiallyFillable; bytes32 sellTokenBalance; bytes32 buyTokenBalance; }',
  'struct Signature { uint8 scheme; bytes data; }',
  'function createOrder(Deposit order) payable returns (bytes32)',
  'function invalidateOrder(Deposit order)',
  'function orders(bytes32 digest) view returns (address owner, uint32 validTo)',
  'event OrderPlacement(address indexed sender, Order order, Signature signature, bytes data)',
])
