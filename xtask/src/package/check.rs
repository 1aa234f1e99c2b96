//! Tries the packages as a user gets them, with the tests in tests/package.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::process::{CommandExt, command, step};
use crate::setup::{Node, apt, desktop as setup};

const DEB_NAME: &str = "bursar";
const INSTALLED_APP: &str = "/usr/bin/bursar-desktop";

pub fn run(node: &Node, archive: &Path, deb: &Path) -> Result<()> {
    ensure!(
        command("dpkg").arg("--version").succeeds(),
        "the check installs a .deb, so it needs Debian or one of its relatives"
    );
    ensure!(
        !apt::is_installed(DEB_NAME),
        "the check would remove the package `{DEB_NAME}`, which is installed; remove it first"
    );
    let mut tests = node.command("node")?;
    tests
        .args(["--test", "--test-reporter=spec", "--test-concurrency=1"])
        .arg("tests/package/*.test.ts")
        .env("BURSAR_ARCHIVE", archive)
        .env("BURSAR_DESKTOP_APP", INSTALLED_APP)
        .env("BURSAR_TAURI_DRIVER", setup::ensure_driver()?);

    step("Installing the .deb as root, until the tests end");
    let installed = apt::as_root("dpkg")?.arg("--install").arg(deb).run();
    let tested = installed.and_then(|()| tests.run());
    let removed = apt::as_root("dpkg")?.args(["--purge", DEB_NAME]).run();
    tested.and(removed)
}
