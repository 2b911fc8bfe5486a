// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "composable-cow.sol";

/// Turns a schedule into the one part that may trade now.
contract TwapHandler is OrderHandler {
    struct Schedule {
        address sellToken;
        address buyToken;
        address receiver;
        uint256 partSellAmount;
        uint256 minPartLimit;
        uint256 start;
        uint256 parts;
        uint256 interval;
        uint256 span;
        bytes32 appData;
    }

    ComposableCow private immutable registry;

    error OrderNotValid(string reason);

    constructor(ComposableCow registry_) {
        registry = registry_;
    }

    function supportsInterface(bytes4 id) external pure returns (bool) {
        return id == ORDER_GENERATOR || id == type(Erc165).interfaceId;
    }

    function verify(
        address owner,
        address sender,
        bytes32 hash,
        bytes32 domainSeparator,
        bytes32 ctx,
        bytes memory input,
        bytes memory offchain,
        Order memory
    ) external view {
        Order memory part = getTradeableOrder(owner, sender, ctx, input, offchain);
        require(hash == hashOrder(part, domainSeparator), OrderNotValid("invalid hash"));
    }

    function getTradeableOrder(address owner, address, bytes32 ctx, bytes memory input, bytes memory)
        public
        view
        returns (Order memory part)
    {
        Schedule memory twap = abi.decode(input, (Schedule));
        if (twap.start == 0) twap.start = uint256(registry.cabinet(owner, ctx));
        validate(twap);
        part.sellToken = twap.sellToken;
        part.buyToken = twap.buyToken;
        part.receiver = twap.receiver;
        part.sellAmount = twap.partSellAmount;
        part.buyAmount = twap.minPartLimit;
        part.validTo = endOfCurrentPart(twap);
        part.appData = twap.appData;
        part.kind = KIND_SELL;
        part.sellTokenBalance = BALANCE_ERC20;
        part.buyTokenBalance = BALANCE_ERC20;
    }

    function validate(Schedule memory twap) private pure {
        require(twap.sellToken != twap.buyToken, OrderNotValid("same token"));
        require(twap.sellToken != address(0) && twap.buyToken != address(0), OrderNotValid("invalid token"));
        require(twap.partSellAmount > 0, OrderNotValid("invalid part sell amount"));
        require(twap.minPartLimit > 0, OrderNotValid("invalid min part limit"));
        require(twap.start < type(uint32).max, OrderNotValid("invalid start time"));
        require(twap.parts > 1 && twap.parts <= type(uint32).max, OrderNotValid("invalid num parts"));
        require(twap.interval > 0 && twap.interval <= 365 days, OrderNotValid("invalid frequency"));
        require(twap.span <= twap.interval, OrderNotValid("invalid span"));
    }

    function endOfCurrentPart(Schedule memory twap) private view returns (uint32) {
        require(block.timestamp >= twap.start, OrderNotValid("before twap start"));
        uint256 index = (block.timestamp - twap.start) / twap.interval;
        require(index < twap.parts, OrderNotValid("after twap finish"));
        uint256 end = twap.start + index * twap.interval + (twap.span == 0 ? twap.interval : twap.span) - 1;
        require(block.timestamp <= end, OrderNotValid("not within span"));
        return uint32(end);
    }
}
