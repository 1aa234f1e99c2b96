//! worker-build and wasm-bindgen, compiled once for each version and kept in the cache folder.

use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result};

use super::{apt, lock_cache};
use crate::paths;
use crate::process::{CommandExt, command, step};

/// The packages in which wasm-bindgen spends its time, at each build of the worker.
const WASM_REWRITERS: &[&str] = &["walrus", "wasmparser", "wasm-encoder"];

pub struct BundleTools {
    pub worker_build: PathBuf,
    pub wasm_bindgen: PathBuf,
}

impl BundleTools {
    /// Each tool is released in step with a library, and is taken at that library's version.
    pub fn ensure() -> Result<Self> {
        let lock_file = fs::read_to_string(paths::root().join("Cargo.lock"))
            .context("cannot read Cargo.lock")?;
        let version = |library| {
            locked_version(&lock_file, library)
                .with_context(|| format!("Cargo.lock does not name {library}"))
        };
        Ok(Self {
            worker_build: install("worker-build", version("worker")?, "worker-build")?,
            wasm_bindgen: install("wasm-bindgen-cli", version("wasm-bindgen")?, "wasm-bindgen")?,
        })
    }
}

pub(super) fn install(package: &str, version: &str, program: &str) -> Result<PathBuf> {
    let root = paths::cache()?.join(format!("tools/{package}-{version}"));
    let path = root.join("bin").join(program);
    if path.exists() {
        return Ok(path);
    }

    let _lock = lock_cache()?;
    ensure_openssl_headers()?;
    step(&format!(
        "Installing {package} {version} into {} (once, a few minutes)",
        root.display()
    ));
    let hot_packages = if program == "wasm-bindgen" {
        WASM_REWRITERS
    } else {
        &[]
    };
    let cargo_install = |flags: &[&str]| {
        command("cargo")
            .args(["install", package, "--version", version, "--bin", program])
            .args(flags)
            .arg("--root")
            .arg(&root)
            .env_remove("CARGO_TARGET_DIR")
            // Optimising a whole tool takes minutes longer than it ever saves.
            .env("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
            .args(
                hot_packages
                    .iter()
                    .map(|name| format!("--config=profile.release.package.{name}.opt-level=1")),
            )
            .run_aside()
    };
    cargo_install(&["--locked"])
        .or_else(|_| {
            // A registry mirror can lack a version that the tool's own lock file names.
            step("Trying again without the tool's lock file");
            cargo_install(&[])
        })
        .with_context(|| format!("cannot install {package}"))?;
    Ok(path)
}

/// worker-build links the system's TLS library, which on Linux is OpenSSL.
fn ensure_openssl_headers() -> Result<()> {
    if !cfg!(target_os = "linux") || command("pkg-config").arg("openssl").succeeds() {
        return Ok(());
    }
    apt::install(&["pkg-config", "libssl-dev"])
        .context("worker-build needs pkg-config and OpenSSL's headers; install them and try again")
}

fn locked_version<'a>(lock_file: &'a str, package: &str) -> Option<&'a str> {
    let name = format!("name = \"{package}\"");
    let version = lock_file.lines().skip_while(|line| *line != name).nth(1)?;
    version.strip_prefix("version = \"")?.strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::locked_version;

    #[test]
    fn finds_the_version_of_exactly_the_named_package() {
        let lock_file = "[[package]]\nname = \"worker-sys\"\nversion = \"0.1.0\"\n\n\
                         [[package]]\nname = \"worker\"\nversion = \"0.8.7\"\n";
        assert_eq!(locked_version(lock_file, "worker"), Some("0.8.7"));
        assert_eq!(locked_version(lock_file, "work"), None);
    }
}
