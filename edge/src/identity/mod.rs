//! Who is who: brands, operators and their access, the audit log, and players.

pub mod access;
pub mod audit;
pub mod brands;
pub mod players;
pub mod sign_in;
