// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

struct Order {
    address sellToken;
    address buyToken;
    address receiver;
    uint256 sellAmount;
    uint256 buyAmount;
    uint32 validTo;
    bytes32 appData;
    uint256 feeAmount;
    bytes32 kind;
    bool partiallyFillable;
    bytes32 sellTokenBalance;
    bytes32 buyTokenBalance;
}

bytes32 constant ORDER_TYPE = 0xd5a25ba2e97094ad7d83dc28a6572da797d6b3e7fc6663bd93efb789fc17e489;
bytes32 constant KIND_SELL = keccak256("sell");
bytes32 constant BALANCE_ERC20 = keccak256("erc20");
bytes4 constant VALID_SIGNATURE = 0x1626ba7e;

function hashOrder(Order memory order, bytes32 domainSeparator) pure returns (bytes32) {
    return keccak256(abi.encodePacked("\x19\x01", domainSeparator, keccak256(abi.encode(ORDER_TYPE, order))));
}

interface Settlement {
    function domainSeparator() external view returns (bytes32);
    function vaultRelayer() external view returns (address);
    function filledAmount(bytes calldata orderUid) external view returns (uint256);
}

interface Erc20 {
    function balanceOf(address owner) external view returns (uint256);
    function allowance(address owner, address spender) external view returns (uint256);
    function approve(address spender, uint256 value) external returns (bool);
}
