//! schemathesis and cargo-fuzz, kept in the cache folder.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{apt, bundle_tools, lock_cache};
use crate::paths;
use crate::process::{CommandExt, command, step};

const SCHEMATHESIS: &str = "4.32.5";
const CARGO_FUZZ: &str = "0.13.2";

pub fn schemathesis() -> Result<PathBuf> {
    let venv = paths::cache()?.join(format!("tools/schemathesis-{SCHEMATHESIS}"));
    let program = venv.join("bin/schemathesis");
    let _lock = lock_cache()?;
    if program.exists() {
        return Ok(program);
    }
    if !command("python3")
        .args(["-c", "import ensurepip"])
        .succeeds()
    {
        apt::install(&["python3", "python3-venv"])
            .context("schemathesis needs Python 3 with venv; install that and try again")?;
    }
    step(&format!("Installing schemathesis into {}", venv.display()));
    command("python3")
        .args(["-m", "venv"])
        .arg(&venv)
        .run_aside()?;
    command(venv.join("bin/pip"))
        .args([
            "install",
            "--quiet",
            &format!("schemathesis=={SCHEMATHESIS}"),
        ])
        .run_aside()
        .context("cannot install schemathesis")?;
    Ok(program)
}

pub fn cargo_fuzz() -> Result<PathBuf> {
    if !command("c++").arg("--version").succeeds() {
        apt::install(&["g++"])
            .context("libFuzzer needs a C++ compiler; install one and try again")?;
    }
    bundle_tools::install("cargo-fuzz", CARGO_FUZZ, "cargo-fuzz")
}
