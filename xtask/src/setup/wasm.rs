//! Finds or installs a Rust compiler that can build for WebAssembly.

use std::ffi::OsStr;
use std::process::Command;

use anyhow::{Context, Result};

use super::{debian, lock_cache};
use crate::paths;
use crate::process::{CommandExt, command, step};

pub const WASM_TARGET: &str = "wasm32-unknown-unknown";

pub enum WasmCompiler {
    /// The Rust on `PATH`, with its wasm target.
    Default,
    /// Debian's Rust, for machines that cannot reach rustup's downloads.
    Debian,
}

impl WasmCompiler {
    pub fn ensure() -> Result<Self> {
        if builds_wasm("rustc") {
            return Ok(Self::Default);
        }
        if debian::is_ready() {
            return Ok(Self::Debian);
        }

        let _lock = lock_cache()?;
        step(&format!("Adding the {WASM_TARGET} target"));
        let added = command("rustup")
            .args(["target", "add", WASM_TARGET])
            .run_aside();
        if added.is_ok() && builds_wasm("rustc") {
            return Ok(Self::Default);
        }

        step("rustup could not add it; trying Debian's Rust instead");
        debian::install().with_context(|| {
            format!("no Rust here builds wasm; make `rustup target add {WASM_TARGET}` succeed")
        })?;
        Ok(Self::Debian)
    }

    /// Runs `program` so that the `cargo` and `rustc` it finds are this compiler's.
    pub fn command(&self, program: impl AsRef<OsStr>) -> Result<Command> {
        let mut command = command(program);
        command.env("CARGO_TARGET_DIR", paths::worker_target());
        if let Self::Debian = self {
            debian::select(&mut command)?;
        }
        Ok(command)
    }
}

/// Compiles an empty crate, which also shows that the standard library fits the compiler.
pub(super) fn builds_wasm(rustc: &str) -> bool {
    command(rustc)
        .args(["-", "--crate-type=lib", "--emit=mir=-"])
        .args(["--target", WASM_TARGET])
        .succeeds()
}
