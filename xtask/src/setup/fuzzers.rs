//! schemathesis and cargo-fuzz, kept in the cache folder.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{apt, bundle_tools, python};
use crate::process::{CommandExt, command};

const SCHEMATHESIS: &str = "4.32.5";
const CARGO_FUZZ: &str = "0.13.2";

pub fn schemathesis() -> Result<PathBuf> {
    Ok(python::tool("schemathesis", SCHEMATHESIS, &[])?.join("schemathesis"))
}

pub fn cargo_fuzz() -> Result<PathBuf> {
    if !command("c++").arg("--version").succeeds() {
        apt::install(&["g++"])
            .context("libFuzzer needs a C++ compiler; install one and try again")?;
    }
    bundle_tools::install("cargo-fuzz", CARGO_FUZZ, "cargo-fuzz")
}
