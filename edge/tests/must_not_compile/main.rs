//! Handlers that the compiler must refuse. `cargo xtask test` checks this crate, and expects from
//! each file the error that its header quotes, and none from a file that quotes none.

#![allow(unused)]

#[path = "../../src/kernel/mod.rs"]
mod kernel;

mod forges_a_committed_answer;
mod mutation_skips_its_entry;
mod reaches_another_brand;
mod sensitive_read_skips_its_entry;
mod sound;
mod statement_skips_the_brand;
mod tenant_runs_an_unbound_statement;

fn main() {}
