//! The worker's archive. Its files keep their paths, so wrangler.toml, deploy/ and devkit/ work unchanged.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::{Value, json};

use super::{entries, remove_folder};
use crate::build::{self, Profile};
use crate::paths;
use crate::process::{CommandExt, command, step};
use crate::setup::{Node, Toolchain};

const CONTENTS: &[&str] = &[
    ".npmrc",
    "LICENSE-APACHE",
    "LICENSE-MIT",
    "SECURITY.md",
    "deploy",
    "desktop/ui/dist",
    "devkit",
    "docs",
    "edge/build/index.js",
    "edge/build/index_bg.wasm",
    "edge/migrations",
    "package-lock.json",
    "package.json",
    "wrangler.toml",
];

/// wrangler, its Node, and what the dev kit imports.
const PACKAGES: [&str; 11] = [
    "@hono/node-server",
    "@peculiar/x509",
    "@scure/base",
    "esbuild",
    "hono",
    "miniflare",
    "node",
    "oidc-provider",
    "standardwebhooks",
    "wrangler",
    "zod",
];

pub fn make(toolchain: &Toolchain, profile: Profile, output: &Path) -> Result<PathBuf> {
    build::run(toolchain, profile)?;

    step("Making the worker's archive");
    let name = format!("bursar-worker-{}", env!("CARGO_PKG_VERSION"));
    let folder = output.join(&name);
    remove_folder(&folder)?;
    for path in CONTENTS {
        copy(&paths::root().join(path), &folder.join(path))?;
    }
    fs::rename(folder.join("deploy/README.md"), folder.join("README.md"))?;
    write_manifest(&folder)?;

    let archive = format!("{name}.tar.gz");
    command("tar")
        .current_dir(output)
        .args(["-czf", &archive, &name])
        .run()?;
    remove_folder(&folder)?;
    Ok(output.join(archive))
}

/// Cuts the npm packages down to those that it needs, at the versions that were tested.
fn write_manifest(folder: &Path) -> Result<()> {
    let file = folder.join("package.json");
    let project: Value = serde_json::from_slice(&fs::read(&file)?)?;
    let versions: Value = PACKAGES
        .into_iter()
        .map(|it| (it, project["devDependencies"][it].clone()))
        .collect();
    let manifest = json!({
        "name": "bursar-worker",
        "private": true,
        "type": "module",
        "license": project["license"],
        "imports": project["imports"],
        "scripts": {
            "prestart": "npm install --no-audit --prefer-offline --loglevel=error",
            "start": "node devkit/main.ts",
        },
        "dependencies": versions,
        "allowScripts": project["allowScripts"],
    });
    fs::write(file, format!("{manifest:#}\n"))?;
    Node::npm()
        .current_dir(folder)
        .args(["install", "--package-lock-only", "--no-audit"])
        .arg("--loglevel=error")
        .read()
        .map(drop)
}

fn copy(from: &Path, to: &Path) -> Result<()> {
    if from.is_dir() {
        return entries(from)?
            .iter()
            .try_for_each(|entry| copy(entry, &to.join(entry.strip_prefix(from)?)));
    }
    fs::create_dir_all(to.parent().unwrap_or(to))
        .and_then(|()| fs::copy(from, to).map(drop))
        .with_context(|| format!("cannot copy {}", from.display()))
}
