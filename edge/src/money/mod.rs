//! What is sold and what was paid, whichever provider took the money.

pub mod billing;
pub mod books;
pub mod catalogue;
pub mod connections;
pub mod wallets;
