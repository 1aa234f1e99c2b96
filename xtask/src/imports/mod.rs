//! Holds the structure in place: imports point down the worker's layers, no modules of `edge` or
//! `shared` import each other in a circle, and a provider's name stays in its own folder.

mod circles;
mod graph;
mod layers;
mod providers;
mod read;
mod resolve;
#[cfg(test)]
mod tests;
mod tokens;

use std::collections::BTreeMap;
use std::fs;

use anyhow::{Context, Result, ensure};

use self::graph::Graph;
use crate::paths;
use crate::process::step;

const EDGE: &str = "edge/src";
const SHARED: &str = "shared/src";

/// The text of each file, by its path from the root of the checkout.
type Sources = BTreeMap<String, String>;

struct Report {
    modules: usize,
    problems: Vec<String>,
}

pub fn run() -> Result<()> {
    step("Checking imports");
    let edge = check_edge(&load(EDGE)?)?;
    let shared = check_shared(&load(SHARED)?)?;
    let problems = [edge.problems, shared.problems].concat();
    ensure!(
        problems.is_empty(),
        "the structure is broken\n\n{}",
        problems.join("\n\n")
    );
    println!(
        "{} modules in edge and {} in shared, and no circle",
        edge.modules, shared.modules
    );
    Ok(())
}

fn check_edge(sources: &Sources) -> Result<Report> {
    let mut graph = Graph::new(&read::modules(sources, EDGE)?, &layers::LAYERS);
    let mut problems = layers::strays(&graph);
    // A circle through several layers has an upward step, and that step is the one to mend.
    problems.extend(layers::take_upward_imports(&mut graph));
    problems.extend(circles::describe(&graph, EDGE));
    problems.extend(providers::leaks(sources));
    Ok(Report {
        modules: graph.modules.len(),
        problems,
    })
}

fn check_shared(sources: &Sources) -> Result<Report> {
    let graph = Graph::new(&read::modules(sources, SHARED)?, &[]);
    Ok(Report {
        modules: graph.modules.len(),
        problems: circles::describe(&graph, SHARED),
    })
}

fn load(folder: &str) -> Result<Sources> {
    let mut sources = Sources::new();
    let entries = fs::read_dir(paths::root().join(folder));
    for entry in entries.with_context(|| format!("cannot list {folder}"))? {
        let entry = entry?;
        let path = format!("{folder}/{}", entry.file_name().display());
        if entry.path().is_dir() {
            sources.extend(load(&path)?);
        } else {
            let bytes = fs::read(entry.path()).with_context(|| format!("cannot read {path}"))?;
            sources.insert(path, String::from_utf8_lossy(&bytes).into_owned());
        }
    }
    Ok(sources)
}
