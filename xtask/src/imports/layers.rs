//! The worker's layers. A lower one never names a higher one.

use super::EDGE;
use super::graph::{CRATE_ROOT, Graph};

/// From the lowest to the highest.
pub const LAYERS: [&str; 6] = [
    "kernel", "identity", "money", "gateways", "flows", "features",
];
const ABOVE_THE_LAYERS: [&str; 2] = ["registry", CRATE_ROOT];

fn height(module: &str) -> Option<usize> {
    let top = module.split('/').next()?;
    (LAYERS.iter().chain(&ABOVE_THE_LAYERS)).position(|it| *it == top)
}

/// The modules that are in no layer, and so would escape the rule.
pub fn strays(graph: &Graph) -> Vec<String> {
    let layers = LAYERS.join(", ");
    (graph.modules.iter())
        .filter(|module| height(module).is_none())
        .map(|module| format!("{EDGE}/{module} is in no layer. Move it into one of: {layers}."))
        .collect()
}

/// Describes the imports that point upwards, and removes them from `graph`.
pub fn take_upward_imports(graph: &mut Graph) -> Vec<String> {
    let is_upward = |from: &str, to: &str| height(from).is_some_and(|it| Some(it) < height(to));
    (graph.imports)
        .extract_if(.., |(from, to), _| is_upward(from, to))
        .map(|((from, to), imports)| {
            let places: String = imports.iter().map(|it| format!("\n  {it}")).collect();
            format!("{from} imports {to}, which is above it:{places}")
        })
        .collect()
}
