// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// What a test wallet delegates its account to (EIP-7702): all of the calls take effect, or none does.
contract BatchExecutor {
    struct Call {
        address to;
        uint256 value;
        bytes data;
    }

    function execute(Call[] calldata calls) external {
        require(msg.sender == address(this), "only the account itself");
        for (uint256 i = 0; i < calls.length; i++) {
            (bool success,) = calls[i].to.call{value: calls[i].value}(calls[i].data);
            require(success, "a call failed");
        }
    }

    receive() external payable {}
}
