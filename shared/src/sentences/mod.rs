//! Audit entries as sentences.
