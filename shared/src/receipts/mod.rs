//! Receipts and credit notes.
