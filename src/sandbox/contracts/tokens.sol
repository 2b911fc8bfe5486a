// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// Storage is laid out as in WETH9, so the faucet writes every token's balances the same way.
abstract contract Ledger {
    string internal storedName;
    string internal storedSymbol;
    uint8 public decimals;
    mapping(address => uint256) public balanceOf;
    mapping(address => mapping(address => uint256)) public allowance;

    /// Nominal: the faucet writes balances without minting.
    uint256 public constant totalSupply = 2 ** 160;

    event Transfer(address indexed from, address indexed to, uint256 value);
    event Approval(address indexed owner, address indexed spender, uint256 value);

    constructor(string memory name_, string memory symbol_, uint8 decimals_) {
        storedName = name_;
        storedSymbol = symbol_;
        decimals = decimals_;
    }

    function move(address from, address to, uint256 value) internal {
        require(balanceOf[from] >= value, "transfer amount exceeds balance");
        balanceOf[from] -= value;
        balanceOf[to] += value;
        emit Transfer(from, to, value);
    }

    function spend(address from, address to, uint256 value) internal {
        uint256 allowed = allowance[from][msg.sender];
        require(allowed >= value, "transfer amount exceeds allowance");
        if (allowed != type(uint256).max) allowance[from][msg.sender] = allowed - value;
        move(from, to, value);
    }

    function allow(address owner, address spender, uint256 value) internal {
        allowance[owner][spender] = value;
        emit Approval(owner, spender, value);
    }
}

abstract contract StandardNames is Ledger {
    function name() external view returns (string memory) {
        return storedName;
    }

    function symbol() external view returns (string memory) {
        return storedSymbol;
    }
}

abstract contract StandardTransfers is Ledger {
    function transfer(address to, uint256 value) external returns (bool) {
        move(msg.sender, to, value);
        return true;
    }

    function transferFrom(address from, address to, uint256 value) external returns (bool) {
        spend(from, to, value);
        return true;
    }

    function approve(address spender, uint256 value) external returns (bool) {
        allow(msg.sender, spender, value);
        return true;
    }
}

contract PlainToken is StandardNames, StandardTransfers {
    constructor(string memory name_, string memory symbol_, uint8 decimals_) Ledger(name_, symbol_, decimals_) {}
}

/// Like MKR: the name and symbol are words of 32 bytes, not strings.
contract Bytes32Token is StandardTransfers {
    constructor(string memory name_, string memory symbol_, uint8 decimals_) Ledger(name_, symbol_, decimals_) {}

    function name() external view returns (bytes32) {
        return bytes32(bytes(storedName));
    }

    function symbol() external view returns (bytes32) {
        return bytes32(bytes(storedSymbol));
    }
}

/// Like Ethereum's USDT: no return values, and an allowance must be reset to zero before it is changed.
contract TetherToken is StandardNames {
    constructor(string memory name_, string memory symbol_, uint8 decimals_) Ledger(name_, symbol_, decimals_) {}

    function transfer(address to, uint256 value) external {
        move(msg.sender, to, value);
    }

    function transferFrom(address from, address to, uint256 value) external {
        spend(from, to, value);
    }

    function approve(address spender, uint256 value) external {
        require(value == 0 || allowance[msg.sender][spender] == 0);
        allow(msg.sender, spender, value);
    }
}

/// EIP-2612 with domain version "1", which no getter reveals.
contract PermitToken is PlainToken {
    bytes32 private constant DOMAIN_TYPE =
        keccak256("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");
    bytes32 private constant PERMIT_TYPE =
        keccak256("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");

    mapping(address => uint256) public nonces;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) PlainToken(name_, symbol_, decimals_) {}

    function DOMAIN_SEPARATOR() public view returns (bytes32) {
        return keccak256(
            abi.encode(DOMAIN_TYPE, keccak256(bytes(storedName)), keccak256(bytes(domainVersion())), block.chainid, this)
        );
    }

    function permit(address owner, address spender, uint256 value, uint256 deadline, uint8 v, bytes32 r, bytes32 s)
        external
    {
        require(block.timestamp <= deadline, "permit is expired");
        bytes32 message = keccak256(abi.encode(PERMIT_TYPE, owner, spender, value, nonces[owner]++, deadline));
        address signer = ecrecover(keccak256(abi.encodePacked("\x19\x01", DOMAIN_SEPARATOR(), message)), v, r, s);
        require(signer != address(0) && signer == owner, "invalid signature");
        allow(owner, spender, value);
        afterPermit();
    }

    function afterPermit() internal virtual {}

    function domainVersion() internal pure virtual returns (string memory) {
        return "1";
    }
}

/// A permit that works, but takes about 250,000 gas.
contract CostlyPermitToken is PermitToken {
    uint256[] private checkpoints;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) PermitToken(name_, symbol_, decimals_) {}

    function afterPermit() internal override {
        for (uint256 i; i < 7; i++) checkpoints.push(block.timestamp);
    }
}

/// Like USDC: EIP-2612 with domain version "2", and a getter for it.
contract CircleToken is PermitToken {
    constructor(string memory name_, string memory symbol_, uint8 decimals_) PermitToken(name_, symbol_, decimals_) {}

    function version() external pure returns (string memory) {
        return domainVersion();
    }

    function domainVersion() internal pure override returns (string memory) {
        return "2";
    }
}
