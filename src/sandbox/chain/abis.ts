import { parseAbi } from 'viem'

const ORDER =
  'struct Order { address sellToken; address buyToken; address receiver; uint256 sellAmount; uint256 buyAmount; uint32 validTo; bytes32 appData; uint256 feeAmount; bytes32 kind; bool partiallyFillable; bytes32 sellTokenBalance; bytes32 buyTokenBalance; }'
const INTERACTION = 'struct Interaction { address target; uint256 value; bytes callData; }'

export const settlementAbi = parseAbi([
  INTERACTION,
  'struct TradeData { uint256 sellTokenIndex; uint256 buyTokenIndex; address receiver; uint256 sellAmount; uint256 buyAmount; uint32 validTo; bytes32 appData; uint256 feeAmount; uint256 flags; uint256 executedAmount; bytes signature; }',
  'function settle(address[] tokens, uint256[] clearingPrices, TradeData[] trades, Interaction[][3] interactions)',
  'function simulateDelegatecall(address target, bytes payload) view returns (bytes)',
  'event Trade(address indexed owner, address sellToken, address buyToken, uint256 sellAmount, uint256 buyAmount, uint256 feeAmount, bytes orderUid)',
  'event OrderInvalidated(address indexed owner, bytes orderUid)',
  'event PreSignature(address indexed owner, bytes orderUid, bool signed)',
])

export const authenticatorAbi = parseAbi(['function addSolver(address solver)'])

export const probeAbi = parseAbi([
  INTERACTION,
  'struct Question { Interaction[] pre; address owner; address token; uint256 amount; bytes signatureCheck; }',
  'struct Answer { bool signatureValid; uint256 signatureGas; uint256 allowanceBeforeHooks; uint256 allowance; uint256 balance; bool transferable; }',
  'function probe(Question question) returns (Answer)',
  'function isValidSignature(bytes32 hash, bytes signature) view returns (bytes4)',
])

export const trampolineAbi = parseAbi([
  'struct Hook { address target; bytes callData; uint256 gasLimit; }',
  'function execute(Hook[] hooks)',
])

export const ethFlowAbi = parseAbi([
  ORDER,
  'struct UserOrder { address buyToken; address receiver; uint256 sellAmount; uint256 buyAmount; bytes32 appData; uint256 feeAmount; uint32 validTo; bool partiallyFillable; int64 quoteId; }',
  'struct OnchainSignature { uint8 scheme; bytes data; }',
  'function wrapAll()',
  'function invalidateOrdersIgnoringNotAllowed(UserOrder[] orders)',
  'event OrderPlacement(address indexed sender, Order order, OnchainSignature signature, bytes data)',
  'event OrderInvalidation(bytes orderUid)',
  'event OrderRefund(bytes orderUid, address indexed refunder)',
])

export const composableCowAbi = parseAbi([
  ORDER,
  'struct Params { address handler; bytes32 salt; bytes staticInput; }',
  'function getTradeableOrderWithSignature(address owner, Params params, bytes offchainInput, bytes32[] proof) view returns (Order order, bytes signature)',
  'event ConditionalOrderCreated(address indexed owner, Params params)',
  'error OrderNotValid(string reason)',
  'error PollNever(string reason)',
  'error PollTryAtBlock(uint256 blockNumber, string reason)',
  'error PollTryAtEpoch(uint256 timestamp, string reason)',
  'error SingleOrderNotAuthed()',
  'error SwapGuardRestricted()',
  'error InterfaceNotSupported()',
  'error InvalidFallbackHandler()',
])

export const safeAbi = parseAbi([
  'function setup(address[] owners, uint256 threshold, address to, bytes data, address fallbackHandler, address paymentToken, uint256 payment, address paymentReceiver)',
  'function createProxyWithNonce(address singleton, bytes initializer, uint256 saltNonce) returns (address proxy)',
])
