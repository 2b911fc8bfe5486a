// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "composable-cow.sol";

/// A swap guard that passes only orders which pay their owner, written as the zero address.
contract ReceiverLock is SwapGuard {
    function verify(Order calldata order, bytes32, ComposableCow.Params calldata, bytes calldata)
        external
        pure
        returns (bool)
    {
        return order.receiver == address(0);
    }
}
