//! Rules that span modules, tested through the crate's public paths as the worker uses them. They
//! are one binary because each further one would be linked anew.

mod agents;
mod checkouts;
mod deposits;
mod refunds;
mod shop;
mod support;
mod wallets;
mod webhooks;
mod withdrawals;
