// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// Runs an order's hooks from an address that holds nothing and is trusted by nobody.
contract HooksTrampoline {
    struct Hook {
        address target;
        bytes callData;
        uint256 gasLimit;
    }

    address public immutable settlement;

    error NotASettlement();

    constructor(address settlement_) {
        settlement = settlement_;
    }

    function execute(Hook[] calldata hooks) external {
        require(msg.sender == settlement, NotASettlement());
        for (uint256 i; i < hooks.length; i++) {
            Hook calldata hook = hooks[i];
            // Otherwise a solver could starve a hook and still settle.
            require(gasleft() * 63 / 64 >= hook.gasLimit, "not enough gas for the hook");
            (bool succeeded,) = hook.target.call{gas: hook.gasLimit}(hook.callData);
            succeeded; // A failed hook does not stop the trade.
        }
    }
}
