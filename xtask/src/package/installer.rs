//! The desktop app's installer, for the system that this runs on. It is not signed.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::{entries, remove_folder};
use crate::build::Profile;
use crate::process::{CommandExt, step};
use crate::setup::{Node, desktop as setup};
use crate::{desktop, paths, ui};

/// Tauri's name for the kind of installer, and its files' extension.
const KIND: (&str, &str) = if cfg!(windows) {
    ("nsis", "exe")
} else if cfg!(target_os = "macos") {
    ("dmg", "dmg")
} else {
    ("deb", "deb")
};

pub fn make(node: &Node, profile: Profile, output: &Path) -> Result<PathBuf> {
    setup::ensure_libraries()?;
    ui::build(node)?;

    let is_quick = matches!(profile, Profile::Quick);
    step("Building the desktop app");
    desktop::cargo("build")
        .args((!is_quick).then_some("--release"))
        .run()?;

    step("Making its installer");
    let (kind, extension) = KIND;
    let folder = if is_quick { "debug" } else { "release" };
    let bundles = paths::target().join(folder).join("bundle").join(kind);
    remove_folder(&bundles)?;
    node.command("tauri")?
        .current_dir(paths::root().join("desktop"))
        .args(["bundle", "--ci", "--bundles", kind])
        .args(is_quick.then_some("--debug"))
        .env("CARGO_TARGET_DIR", paths::target())
        .run()?;

    let made = entries(&bundles)?
        .into_iter()
        .find(|file| file.extension().is_some_and(|it| it == extension))
        .with_context(|| format!("Tauri left no installer in {}", bundles.display()))?;
    let installer = output.join(made.strip_prefix(&bundles)?);
    fs::rename(made, &installer)?;
    Ok(installer)
}
