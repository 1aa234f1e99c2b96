//! The payer's page.
