// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

import "protocol.sol";

interface VaultRelayer {
    struct Transfer {
        address account;
        address token;
        uint256 amount;
        bytes32 balance;
    }

    function transferFromAccounts(Transfer[] calldata transfers) external;
}

/// Run through the settlement contract's `simulateDelegatecall`, to see an order as a settlement would see it.
contract OrderProbe {
    struct Interaction {
        address target;
        uint256 value;
        bytes callData;
    }

    struct Question {
        Interaction[] pre;
        address owner;
        address token;
        uint256 amount;
        bytes signatureCheck;
    }

    struct Answer {
        bool signatureValid;
        uint256 signatureGas;
        uint256 allowanceBeforeHooks;
        uint256 allowance;
        uint256 balance;
        bool transferable;
    }

    function probe(Question calldata question) external returns (Answer memory answer) {
        address relayer = Settlement(address(this)).vaultRelayer();
        Erc20 token = Erc20(question.token);
        answer.allowanceBeforeHooks = token.allowance(question.owner, relayer);
        for (uint256 i; i < question.pre.length; i++) {
            (bool ran,) = question.pre[i].target.call(question.pre[i].callData);
            require(ran);
        }

        if (question.signatureCheck.length > 0) {
            uint256 gasBefore = gasleft();
            (bool answered, bytes memory reply) = question.owner.staticcall(question.signatureCheck);
            answer.signatureGas = gasBefore - gasleft();
            answer.signatureValid = answered && reply.length == 32 && bytes4(reply) == VALID_SIGNATURE;
        }

        answer.allowance = token.allowance(question.owner, relayer);
        answer.balance = token.balanceOf(question.owner);
        VaultRelayer.Transfer[] memory transfers = new VaultRelayer.Transfer[](1);
        transfers[0] = VaultRelayer.Transfer(question.owner, question.token, question.amount, BALANCE_ERC20);
        try VaultRelayer(relayer).transferFromAccounts(transfers) {
            answer.transferable = true;
        } catch {}
    }
}
