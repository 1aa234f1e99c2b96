//! Builds the worker into edge/build, where `main` in wrangler.toml points, and the console.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};

use anyhow::Result;

use crate::process::{CommandExt, step};
use crate::setup::{BundleTools, Toolchain, WASM_TARGET};
use crate::{paths, statements};

const BUNDLED_WASM: &str = "edge/build/index_bg.wasm";
/// For the tests alone. It lies beside the bundle, and is no part of it.
const STATEMENTS: &str = "edge/build/statements.json";

#[derive(Clone, Copy)]
pub enum Profile {
    /// What is tested and deployed: LTO and wasm-opt.
    Release,
    /// For the edit loop: incremental and unoptimised.
    Quick,
}

impl Profile {
    pub fn new(quick: bool) -> Self {
        if quick { Self::Quick } else { Self::Release }
    }

    /// Cargo's name for it, and the folder that Cargo builds it in.
    fn name_and_folder(self) -> (&'static str, &'static str) {
        match self {
            Self::Release => ("wasm", "wasm"),
            Self::Quick => ("dev", "debug"),
        }
    }
}

pub fn run(toolchain: &Toolchain, profile: Profile) -> Result<()> {
    worker(toolchain, profile)?;
    crate::sdk::build(&toolchain.node)?;
    crate::ui::build(&toolchain.node)
}

pub fn worker(toolchain: &Toolchain, profile: Profile) -> Result<()> {
    let tools = BundleTools::ensure()?;
    let wasm = compile(toolchain, profile)?;

    // worker-build would run wasm-opt again, which is slow, even though nothing has changed.
    let stamp = paths::root().join("edge/build/.fingerprint");
    if fs::read_to_string(&stamp).is_ok_and(|stamp| stamp == fingerprint(&wasm)) {
        step("The bundle is up to date");
        return Ok(());
    }
    bundle(toolchain, &tools, profile)?;
    let root = paths::root();
    statements::extract(&root.join(BUNDLED_WASM), &root.join(STATEMENTS))?;
    if matches!(profile, Profile::Release) {
        shrink(toolchain)?;
    }
    Ok(fs::write(stamp, fingerprint(&wasm))?)
}

/// Compiles exactly as worker-build will, so that it finds the work done. Gives the wasm file.
fn compile(toolchain: &Toolchain, profile: Profile) -> Result<PathBuf> {
    let (name, folder) = profile.name_and_folder();
    step(&format!("Compiling the worker ({name})"));
    toolchain
        .wasm
        .command("cargo")?
        .current_dir(paths::root().join("edge"))
        .args(["build", "--lib", "--target", WASM_TARGET, "--profile", name])
        .env("WASM_BINDGEN_USE_JS_SYS", "1")
        .run()?;
    let output = paths::worker_target().join(WASM_TARGET).join(folder);
    Ok(output.join("bursar_edge.wasm"))
}

fn bundle(toolchain: &Toolchain, tools: &BundleTools, profile: Profile) -> Result<()> {
    let flag = match profile {
        Profile::Release => "--profile=wasm",
        Profile::Quick => "--dev",
    };
    step("Bundling it");
    toolchain
        .wasm
        .command(&tools.worker_build)?
        .current_dir(paths::root().join("edge"))
        .arg(flag)
        // Told where these are, worker-build downloads nothing.
        .env("WASM_BINDGEN_BIN", &tools.wasm_bindgen)
        .env("WASM_OPT_BIN", toolchain.node.program("wasm-opt"))
        .env("ESBUILD_BIN", toolchain.node.program("esbuild"))
        .run()
}

/// Leaves out the functions' names, a tenth of the gzipped wasm: a panic still logs its file and
/// line. Sorting by name first puts the copies of a generic function side by side, where they compress.
fn shrink(toolchain: &Toolchain) -> Result<()> {
    // Only those that workerd takes.
    const FEATURES: [&str; 7] = [
        "bulk-memory",
        "exception-handling",
        "multivalue",
        "mutable-globals",
        "nontrapping-float-to-int",
        "reference-types",
        "sign-ext",
    ];
    step("Shrinking it");
    toolchain
        .node
        .command("wasm-opt")?
        .args([BUNDLED_WASM, "-o", BUNDLED_WASM])
        .args(["-O", "--reorder-functions-by-name"])
        .args(FEATURES.map(|feature| format!("--enable-{feature}")))
        .run()
}

/// Covers the compiled wasm, the files that fix the tools and their settings, and the bundle.
fn fingerprint(wasm: &Path) -> String {
    let files = [
        "Cargo.lock",
        "package-lock.json",
        "edge/Cargo.toml",
        "xtask/src/build.rs",
        "xtask/src/statements.rs",
        "edge/build/index.js",
        BUNDLED_WASM,
        STATEMENTS,
    ];
    let mut hasher = DefaultHasher::new();
    fs::read(wasm).ok().hash(&mut hasher);
    for file in files {
        fs::read(paths::root().join(file)).ok().hash(&mut hasher);
    }
    format!("{:016x}", hasher.finish())
}
