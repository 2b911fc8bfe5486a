import { parseAbi } from 'viem'

export const tokenAbi = parseAbi([
  'function name() view returns (string)',
  'function symbol() view returns (string)',
  'function decimals() view returns (uint8)',
  'function balanceOf(address owner) view returns (uint256)',
  'function allowance(address owner, address spender) view returns (uint256)',
  // No return value, because USDT gives none.
  'function approve(address spender, uint256 amount)',
  'function version() view returns (string)',
  'function DOMAIN_SEPARATOR() view returns (bytes32)',
  'function PERMIT_TYPEHASH() view returns (bytes32)',
  'function nonces(address owner) view returns (uint256)',
  'function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)',
  'function deposit() payable',
  'function withdraw(uint256 amount)',
])

export const multicallAbi = parseAbi([
  'function getEthBalance(address owner) view returns (uint256)',
  'function getCurrentBlockTimestamp() view returns (uint256)',
])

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
