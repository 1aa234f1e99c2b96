//! Plans that credit a wallet.
