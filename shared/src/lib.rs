//! Bursar's rules and API types. This crate does no I/O and reads no clock.
