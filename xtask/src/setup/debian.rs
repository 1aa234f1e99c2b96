//! Builds for wasm with only Debian's packages. Debian ships a current Rust as `rustc-web` but no
//! wasm standard library to match, so that is built once from the packaged sources.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use super::apt::{self, as_root};
use super::wasm::{WASM_TARGET, builds_wasm};
use crate::paths;
use crate::process::{CommandExt, command, step};

const PACKAGES: [&str; 5] = [
    "rustc-web",
    "cargo-web",
    "rust-web-src",
    "rust-web-clippy",
    "lld-22",
];
const PROGRAMS: [&str; 4] = ["rustc", "cargo", "cargo-clippy", "clippy-driver"];
const RUSTC: &str = "/usr/bin/rustc";
const LINKER: &str = "wasm-ld-22";

const EMPTY_MANIFEST: &str = r#"[package]
name = "empty"
edition = "2024"

[lib]
path = "lib.rs"

[workspace]
"#;

pub fn is_ready() -> bool {
    builds_wasm(RUSTC) && PACKAGES.into_iter().all(apt::is_installed)
}

pub fn install() -> Result<()> {
    apt::install(&PACKAGES)?;
    if !builds_wasm(RUSTC) {
        install_standard_library()?;
    }
    Ok(())
}

/// Makes `command` and its children use Debian's Rust in place of rustup's.
pub fn select(command: &mut Command) -> Result<()> {
    // Links, because /usr/bin itself first on PATH would also shadow the user's other tools.
    let links = paths::cache()?.join("debian-rust");
    fs::create_dir_all(&links)?;
    for program in PROGRAMS {
        let link = links.join(program);
        if !link.is_symlink() {
            #[cfg(unix)]
            std::os::unix::fs::symlink(Path::new("/usr/bin").join(program), link)?;
        }
    }
    command
        .without_variables(&["RUSTUP_"])
        .env_remove("CARGO")
        // `cargo run` points this at rustup's libraries.
        .env_remove("LD_LIBRARY_PATH")
        .env("PATH", paths::search_path_with(&links)?)
        .env("CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER", LINKER);
    Ok(())
}

fn install_standard_library() -> Result<()> {
    step("Building the wasm standard library (once, a minute or two)");
    let scratch = paths::cache()?.join("wasm-std");
    if scratch.exists() {
        fs::remove_dir_all(&scratch)?;
    }
    let libraries = build_standard_library(&scratch)?;

    let destination = command(RUSTC)
        .args(["--print", "target-libdir", "--target", WASM_TARGET])
        .read()?;
    step(&format!("Copying it to {destination}, as root"));
    as_root("install")?
        .args(["-D", "--mode=644", "--target-directory", &destination])
        .args(libraries)
        .run_aside()?;
    Ok(fs::remove_dir_all(scratch)?)
}

/// Builds an empty crate with `-Zbuild-std`, and lists the libraries that this leaves behind.
fn build_standard_library(scratch: &Path) -> Result<Vec<PathBuf>> {
    fs::create_dir_all(scratch)?;
    fs::write(scratch.join("Cargo.toml"), EMPTY_MANIFEST)?;
    fs::write(scratch.join("lib.rs"), "")?;

    let mut cargo = command("cargo");
    select(&mut cargo)?;
    cargo
        .current_dir(scratch)
        .args(["build", "--release", "--target", WASM_TARGET])
        .arg("-Zbuild-std=std,panic_abort")
        .env("CARGO_TARGET_DIR", scratch)
        .env("RUSTC_BOOTSTRAP", "1")
        // Bitcode is for LTO. The other flag keeps std's own dependencies out of users' sight.
        .env(
            "RUSTFLAGS",
            "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked",
        )
        .run_aside()?;

    let mut libraries = Vec::new();
    for entry in fs::read_dir(scratch.join(WASM_TARGET).join("release/deps"))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        let is_library = name.ends_with(".rlib") || name.ends_with(".rmeta");
        if is_library && !name.starts_with("libempty-") {
            libraries.push(entry.path());
        }
    }
    Ok(libraries)
}
