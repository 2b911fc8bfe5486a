// WalletConnect's provider imports this only for `showQrModal`, which Plainswap turns off.
export {}
