// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "protocol.sol";

bytes4 constant ORDER_GENERATOR = 0xb8296fc4;

interface Erc165 {
    function supportsInterface(bytes4 id) external view returns (bool);
}

interface OrderHandler is Erc165 {
    function getTradeableOrder(address owner, address sender, bytes32 ctx, bytes memory input, bytes memory offchain)
        external
        view
        returns (Order memory);

    function verify(
        address owner,
        address sender,
        bytes32 hash,
        bytes32 domainSeparator,
        bytes32 ctx,
        bytes memory input,
        bytes memory offchain,
        Order memory order
    ) external view;
}

interface SwapGuard {
    function verify(Order calldata order, bytes32 ctx, ComposableCow.Params calldata params, bytes calldata offchain)
        external
        view
        returns (bool);
}

contract TimestampFactory {
    function getValue(bytes calldata) external view returns (bytes32) {
        return bytes32(block.timestamp);
    }
}

/// The registry of conditional orders. Single orders only: no Merkle roots.
contract ComposableCow {
    struct Params {
        address handler;
        bytes32 salt;
        bytes staticInput;
    }

    struct Payload {
        bytes32[] proof;
        Params params;
        bytes offchainInput;
    }

    bytes4 private constant SIGNATURE_MUXER = 0x62af8dc2;
    bytes4 private constant SAFE_SIGNATURE = 0x5fd7e97d;

    bytes32 public immutable domainSeparator;
    mapping(address => mapping(bytes32 => bool)) public singleOrders;
    mapping(address => mapping(bytes32 => bytes32)) public cabinet;
    mapping(address => SwapGuard) public swapGuards;

    event ConditionalOrderCreated(address indexed owner, Params params);
    event SwapGuardSet(address indexed owner, SwapGuard swapGuard);

    error InvalidHandler();
    error SingleOrderNotAuthed();
    error ProofNotAuthed();
    error SwapGuardRestricted();
    error InterfaceNotSupported();
    error InvalidFallbackHandler();

    constructor(Settlement settlement) {
        domainSeparator = settlement.domainSeparator();
    }

    function create(Params memory params, bool dispatch) public {
        require(params.handler != address(0), InvalidHandler());
        singleOrders[msg.sender][hash(params)] = true;
        if (dispatch) emit ConditionalOrderCreated(msg.sender, params);
    }

    function createWithContext(Params memory params, TimestampFactory factory, bytes memory data, bool dispatch)
        external
    {
        create(params, dispatch);
        cabinet[msg.sender][hash(params)] = factory.getValue(data);
    }

    function remove(bytes32 id) external {
        delete singleOrders[msg.sender][id];
        delete cabinet[msg.sender][id];
    }

    function setSwapGuard(SwapGuard guard) external {
        swapGuards[msg.sender] = guard;
        emit SwapGuardSet(msg.sender, guard);
    }

    function getTradeableOrderWithSignature(
        address owner,
        Params memory params,
        bytes memory offchainInput,
        bytes32[] memory proof
    ) external view returns (Order memory order, bytes memory signature) {
        Payload memory payload = Payload(proof, params, offchainInput);
        order = currentOrder(owner, payload);
        checkGuard(owner, authorised(owner, payload), order, payload);
        try Erc165(owner).supportsInterface(SIGNATURE_MUXER) returns (bool supported) {
            require(supported, InvalidFallbackHandler());
            signature = abi.encodeWithSelector(
                SAFE_SIGNATURE, domainSeparator, ORDER_TYPE, abi.encode(order), abi.encode(payload)
            );
        } catch {
            signature = abi.encode(order, payload);
        }
    }

    function isValidSafeSignature(
        address safe,
        address sender,
        bytes32 digest,
        bytes32 domain,
        bytes32,
        bytes memory encodedOrder,
        bytes memory encodedPayload
    ) external view returns (bytes4) {
        verify(safe, sender, digest, domain, abi.decode(encodedOrder, (Order)), abi.decode(encodedPayload, (Payload)));
        return VALID_SIGNATURE;
    }

    function hash(Params memory params) public pure returns (bytes32) {
        return keccak256(abi.encode(params));
    }

    function verify(address safe, address sender, bytes32 digest, bytes32 domain, Order memory order, Payload memory p)
        private
        view
    {
        checkGuard(safe, authorised(safe, p), order, p);
        OrderHandler(p.params.handler).verify(
            safe, sender, digest, domain, hash(p.params), p.params.staticInput, p.offchainInput, order
        );
    }

    function checkGuard(address owner, bytes32 id, Order memory order, Payload memory payload) private view {
        SwapGuard guard = swapGuards[owner];
        if (address(guard) == address(0)) return;
        require(guard.verify(order, id, payload.params, payload.offchainInput), SwapGuardRestricted());
    }

    function currentOrder(address owner, Payload memory payload) private view returns (Order memory) {
        bytes32 id = authorised(owner, payload);
        OrderHandler handler = OrderHandler(payload.params.handler);
        try handler.supportsInterface(ORDER_GENERATOR) returns (bool supported) {
            require(supported, InterfaceNotSupported());
        } catch {
            revert InterfaceNotSupported();
        }
        return handler.getTradeableOrder(owner, msg.sender, id, payload.params.staticInput, payload.offchainInput);
    }

    function authorised(address owner, Payload memory payload) private view returns (bytes32 id) {
        require(payload.proof.length == 0, ProofNotAuthed());
        id = hash(payload.params);
        require(singleOrders[owner][id], SingleOrderNotAuthed());
    }
}
