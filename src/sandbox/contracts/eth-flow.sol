// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "protocol.sol";

interface WrappedNative is Erc20 {
    function withdraw(uint256 amount) external;
}

/// Holds native coin and sells it, wrapped, as an ERC-1271 order of its own.
contract EthFlow {
    struct UserOrder {
        address buyToken;
        address receiver;
        uint256 sellAmount;
        uint256 buyAmount;
        bytes32 appData;
        uint256 feeAmount;
        uint32 validTo;
        bool partiallyFillable;
        int64 quoteId;
    }

    struct Placement {
        address owner;
        uint32 validTo;
    }

    struct OnchainSignature {
        uint8 scheme;
        bytes data;
    }

    address private constant INVALIDATED = address(type(uint160).max);

    Settlement public immutable cowSwapSettlement;
    WrappedNative public immutable wrappedNativeToken;
    mapping(bytes32 => Placement) public orders;

    event OrderPlacement(address indexed sender, Order order, OnchainSignature signature, bytes data);
    event OrderInvalidation(bytes orderUid);
    event OrderRefund(bytes orderUid, address indexed refunder);

    error IncorrectEthAmount();
    error NotAllowedZeroSellAmount();
    error OrderIsAlreadyExpired();
    error ReceiverMustBeSet();
    error OrderIsAlreadyOwned(bytes32 orderHash);
    error NotAllowedToInvalidateOrder(bytes32 orderHash);
    error EthTransferFailed();

    constructor(Settlement settlement, WrappedNative wrapped) {
        cowSwapSettlement = settlement;
        wrappedNativeToken = wrapped;
        wrapped.approve(settlement.vaultRelayer(), type(uint256).max);
    }

    receive() external payable {}

    function createOrder(UserOrder calldata order) external payable returns (bytes32 hash) {
        require(msg.value == order.sellAmount + order.feeAmount, IncorrectEthAmount());
        require(order.sellAmount > 0, NotAllowedZeroSellAmount());
        require(order.validTo >= block.timestamp, OrderIsAlreadyExpired());
        Order memory signed = asOrder(order);
        hash = hashOrder(signed, cowSwapSettlement.domainSeparator());
        require(orders[hash].owner == address(0), OrderIsAlreadyOwned(hash));
        orders[hash] = Placement(msg.sender, order.validTo);
        emit OrderPlacement(
            msg.sender, signed, OnchainSignature(0, abi.encodePacked(this)), abi.encodePacked(order.quoteId, order.validTo)
        );
    }

    function invalidateOrder(UserOrder calldata order) external {
        bytes32 hash = hashUserOrder(order);
        require(mayInvalidate(hash), NotAllowedToInvalidateOrder(hash));
        refund(order, hash);
    }

    function invalidateOrdersIgnoringNotAllowed(UserOrder[] calldata list) external {
        for (uint256 i; i < list.length; i++) {
            bytes32 hash = hashUserOrder(list[i]);
            if (mayInvalidate(hash)) refund(list[i], hash);
        }
    }

    function isValidSignature(bytes32 hash, bytes calldata) external view returns (bytes4) {
        return isPlaced(hash) && orders[hash].validTo >= block.timestamp ? VALID_SIGNATURE : bytes4(0xffffffff);
    }

    function wrapAll() external {
        wrap(address(this).balance);
    }

    function wrap(uint256 amount) public {
        (bool wrapped,) = address(wrappedNativeToken).call{value: amount}("");
        wrapped; // A failure shows when the settlement finds too few tokens.
    }

    function unwrap(uint256 amount) public {
        wrappedNativeToken.withdraw(amount);
    }

    function refund(UserOrder calldata order, bytes32 hash) private {
        Placement memory placement = orders[hash];
        orders[hash].owner = INVALIDATED;
        bytes memory uid = abi.encodePacked(hash, this, type(uint32).max);
        if (placement.validTo >= block.timestamp) emit OrderInvalidation(uid);
        else emit OrderRefund(uid, msg.sender);

        uint256 filled = cowSwapSettlement.filledAmount(uid);
        uint256 unsold = order.sellAmount - filled + order.feeAmount - order.feeAmount * filled / order.sellAmount;
        if (address(this).balance < unsold) unwrap(unsold - address(this).balance);
        (bool paid,) = placement.owner.call{value: unsold}("");
        require(paid, EthTransferFailed());
    }

    function isPlaced(bytes32 hash) private view returns (bool) {
        return orders[hash].owner != address(0) && orders[hash].owner != INVALIDATED;
    }

    function mayInvalidate(bytes32 hash) private view returns (bool) {
        return isPlaced(hash) && (orders[hash].owner == msg.sender || orders[hash].validTo < block.timestamp);
    }

    function hashUserOrder(UserOrder calldata order) private view returns (bytes32) {
        return hashOrder(asOrder(order), cowSwapSettlement.domainSeparator());
    }

    /// The user's deadline is kept by `isValidSignature`, so the signed order itself never expires.
    function asOrder(UserOrder calldata order) private view returns (Order memory signed) {
        require(order.receiver != address(0), ReceiverMustBeSet());
        signed.sellToken = address(wrappedNativeToken);
        signed.buyToken = order.buyToken;
        signed.receiver = order.receiver;
        signed.sellAmount = order.sellAmount;
        signed.buyAmount = order.buyAmount;
        signed.validTo = type(uint32).max;
        signed.appData = order.appData;
        signed.feeAmount = order.feeAmount;
        signed.kind = KIND_SELL;
        signed.partiallyFillable = order.partiallyFillable;
        signed.sellTokenBalance = BALANCE_ERC20;
        signed.buyTokenBalance = BALANCE_ERC20;
    }
}
