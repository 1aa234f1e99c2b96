//! What the desktop app is built against on Linux, and what drives its window in tests.

use std::path::PathBuf;
use std::{env, fs};

use anyhow::{Context, Result};

use super::{apt, lock_cache};
use crate::paths;
use crate::process::{CommandExt, command, step};

const DRIVER_VERSION: &str = "2.1.0";

/// Each by its name for pkg-config, and Debian's package for it.
const LIBRARIES: [(&str, &str); 3] = [
    ("webkit2gtk-4.1", "libwebkit2gtk-4.1-dev"),
    ("dbus-1", "libdbus-1-dev"),
    ("openssl", "libssl-dev"),
];

const TEST_PROGRAMS: [(&str, &str); 6] = [
    ("WebKitWebDriver", "webkit2gtk-driver"),
    ("Xvfb", "xvfb"),
    ("dbus-daemon", "dbus-daemon"),
    ("dbus-send", "dbus-bin"),
    ("gnome-keyring-daemon", "gnome-keyring"),
    ("xdotool", "xdotool"),
];

/// macOS and Windows come with a webview.
pub fn ensure_libraries() -> Result<()> {
    if !cfg!(target_os = "linux") {
        return Ok(());
    }
    install_missing(&[("pkg-config", "pkg-config")], is_on_path)?;
    install_missing(&LIBRARIES, |name| {
        command("pkg-config").arg(name).succeeds()
    })
}

/// Gives the path of tauri-driver.
pub fn ensure_driver() -> Result<PathBuf> {
    install_missing(&TEST_PROGRAMS, is_on_path)?;

    let root = paths::cache()?.join(format!("tools/tauri-driver-{DRIVER_VERSION}"));
    let path = root.join("bin/tauri-driver");
    if path.exists() {
        return Ok(path);
    }
    let _lock = lock_cache()?;
    step(&format!(
        "Installing tauri-driver {DRIVER_VERSION} into {} (once, about a minute)",
        root.display()
    ));
    command("cargo")
        .args(["install", "tauri-driver", "--version", DRIVER_VERSION])
        // It only passes requests on, so optimising it would gain nothing.
        .args(["--debug", "--root"])
        .arg(&root)
        .env_remove("CARGO_TARGET_DIR")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .run_aside()
        .context("cannot install tauri-driver")?;
    Ok(path)
}

fn install_missing(needs: &[(&str, &str)], is_there: impl Fn(&str) -> bool) -> Result<()> {
    let (names, packages): (Vec<_>, Vec<_>) =
        (needs.iter().copied().filter(|(name, _)| !is_there(name))).unzip();
    apt::install(&packages)
        .with_context(|| format!("the desktop app needs {}; install them", names.join(", ")))
}

fn is_on_path(program: &str) -> bool {
    let folders = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&folders).any(|folder| fs::metadata(folder.join(program)).is_ok())
}
