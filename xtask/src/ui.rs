//! The console's interface in desktop/ui: its build, its API types, and its tests in a browser.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Write};
use std::path::Path;
use std::{env, fs, thread};

use anyhow::{Context, Result, ensure};

use crate::build::{self, Profile};
use crate::paths;
use crate::process::{CommandExt, command, step};
use crate::setup::{Node, Toolchain, apt};

const FOLDER: &str = "desktop/ui";
const PAYERS_PAGE: &str = "desktop/ui/payer";
const OUTPUT: &str = "desktop/ui/dist";

/// All that the console's build and checks read: its sources, and what fixes and sets up the tools.
const INPUTS: [&str; 6] = [
    FOLDER,
    "eslint.config.js",
    "package-lock.json",
    "package.json",
    "tsconfig.json",
    "xtask/src/ui.rs",
];

/// Makes desktop/ui/dist, which both the worker and the desktop app serve. One that is current is
/// left alone, since Cargo would build the desktop app again for its files' new times.
pub fn build(node: &Node) -> Result<()> {
    unless_current("Building the console", &[OUTPUT], || {
        // The first empties the folder that the second adds to.
        [FOLDER, PAYERS_PAGE].into_iter().try_for_each(|root| {
            let mut vite = node.command("vite")?;
            vite.args(["build", root, "--logLevel", "warn"]).run()
        })
    })
}

pub fn check_types(toolchain: &Toolchain) -> Result<()> {
    unless_current("Checking the console's types", &[], || {
        let mut check = toolchain.node.command("svelte-check")?;
        check
            .args(["--workspace", FOLDER, "--fail-on-warnings"])
            .run()
    })
}

/// Skips a step that last succeeded on these very inputs, if what it made is also as it left it.
pub fn unless_current(
    name: &str,
    products: &[&str],
    run: impl FnOnce() -> Result<()>,
) -> Result<()> {
    let folder = paths::target().join("console");
    let stamp = folder.join(name.replace(|c: char| !c.is_alphanumeric(), "-"));
    // Read before the step, so that an edit made while it runs does not pass for checked.
    let inputs = fingerprint(&INPUTS)?;
    let state = || fingerprint(products).map(|made| format!("{inputs:016x} {made:016x}"));

    if fs::read_to_string(&stamp).ok() == Some(state()?) {
        step(&format!("{name}: nothing has changed"));
        return Ok(());
    }
    step(name);
    run()?;
    fs::create_dir_all(folder)?;
    Ok(fs::write(stamp, state()?)?)
}

/// Goes by names and contents, because a fresh clone gives every file a new time.
fn fingerprint(roots: &[&str]) -> Result<u64> {
    fn add(path: &Path, hasher: &mut DefaultHasher) -> io::Result<()> {
        let full_path = paths::root().join(path);
        path.hash(hasher);
        if full_path.is_file() {
            fs::read(full_path)?.hash(hasher);
        } else if full_path.is_dir() {
            let mut children = fs::read_dir(full_path)?
                .map(|entry| Ok(path.join(entry?.file_name())))
                .collect::<io::Result<Vec<_>>>()?;
            children.retain(|child| child != Path::new(OUTPUT));
            children.sort();
            children.iter().try_for_each(|child| add(child, hasher))?;
        }
        Ok(())
    }

    let mut hasher = DefaultHasher::new();
    // It can turn Vite's build into a development one.
    env::var_os("NODE_ENV").hash(&mut hasher);
    for root in roots {
        add(Path::new(root), &mut hasher).with_context(|| format!("cannot read {root}"))?;
    }
    Ok(hasher.finish())
}

/// The test that finds these files stale is also what writes them, so the two cannot disagree.
pub fn generate_api(toolchain: &Toolchain) -> Result<()> {
    build::worker(toolchain, Profile::Quick)?;
    step("Writing docs/openapi.json and the types that follow from it");
    toolchain
        .node
        .command("node")?
        .args(["--test", "tests/console/api/generated.test.ts"])
        .env("UPDATE_GENERATED", "1")
        .run()
}

/// Needs the worker and the console to have been built.
///
/// A process for each file would spend longer loading than testing, so there are two, with about
/// as much to do: the tour of the screens, and all the features' tests.
pub fn test(toolchain: &Toolchain) -> Result<()> {
    ensure_chromium()?;
    step("Testing the console in Chromium");
    let options = ["--experimental-test-isolation=none".to_owned()];
    let in_one_process = |patterns| toolchain.node.tests_with(&options, patterns);
    let mut features = in_one_process(&["tests/console/browser/!(screens).test.ts"])?;
    let mut screens = in_one_process(&[
        "tests/console/api/*.test.ts",
        "tests/console/browser/screens.test.ts",
    ])?;

    let (features, screens) = thread::scope(|scope| {
        let screens = scope.spawn(|| screens.output());
        (features.run(), screens.join())
    });
    let screens = screens.expect("running a command does not panic")?;
    io::stderr().write_all(&screens.stderr)?;
    io::stdout().write_all(&screens.stdout)?;
    features?;
    ensure!(
        screens.status.success(),
        "the tests of the screens or of the API's types failed"
    );
    Ok(())
}

fn ensure_chromium() -> Result<()> {
    const HEADLESS: &str = "chromium-headless-shell";
    let is_there = |program| command(program).arg("--version").succeeds();
    // The whole browser is slower, but will do for someone who has it.
    if env::var_os("CHROMIUM").is_some() || is_there(HEADLESS) || is_there("chromium") {
        return Ok(());
    }
    apt::install(&[HEADLESS]).context("install Chromium, or set CHROMIUM to the path of Chrome")
}
