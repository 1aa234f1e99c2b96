//! Finds the modules that import each other in a circle.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use super::graph::{Graph, Import};

const MOST_SHOWN: usize = 10;

/// For each module, what it imports and where.
type Steps<'a> = BTreeMap<&'a str, BTreeMap<&'a str, &'a [Import]>>;

pub fn describe(graph: &Graph, folder: &str) -> Vec<String> {
    let mut steps = Steps::new();
    for ((from, to), imports) in &graph.imports {
        steps.entry(from).or_default().insert(to, imports);
    }
    let entangled: BTreeSet<_> = (circles(&steps).into_iter().flatten())
        .filter(|module| graph.modules.contains(*module))
        .collect();

    let mut problems = Vec::new();
    while problems.len() < MOST_SHOWN {
        // The step that the fewest files take is the likeliest to be the mistake.
        let weight = |circle: &Vec<&str>| {
            let files = steps[circle[circle.len() - 1]][circle[0]].len();
            (files, circle.len())
        };
        let Some(circle) = circles(&steps).into_iter().min_by_key(weight) else {
            break;
        };
        problems.push(show(&circle, &steps, folder));
        let last = steps.entry(circle[circle.len() - 1]).or_default();
        last.remove(circle[0]);
    }
    if !problems.is_empty() {
        problems.push(format!(
            "{} of the {} modules in {folder} are in circles: {}",
            entangled.len(),
            graph.modules.len(),
            Vec::from_iter(entangled).join(", ")
        ));
    }
    problems
}

/// For each step that closes a circle, the shortest one. That step leads from its last module to
/// its first.
fn circles<'a>(steps: &Steps<'a>) -> Vec<Vec<&'a str>> {
    let mut found = Vec::new();
    for &first in steps.keys() {
        let mut reached = BTreeSet::from([first]);
        let mut ways = VecDeque::from([vec![first]]);
        while let Some(way) = ways.pop_front() {
            let onward = steps.get(way[way.len() - 1]);
            for &next in onward.into_iter().flat_map(BTreeMap::keys) {
                if next == first {
                    found.push(way.clone());
                } else if reached.insert(next) {
                    ways.push_back([&*way, &[next]].concat());
                }
            }
        }
    }
    found
}

fn show(circle: &[&str], steps: &Steps, folder: &str) -> String {
    let way = [circle, &circle[..1]].concat();
    let lines: String = (way.iter().zip(&way[1..]))
        .map(|(from, to)| format!("\n  {from} -> {to}: {}", steps[from][to][0]))
        .collect();
    let way = way.join(" -> ");
    format!("A circle in {folder}: {way}{lines}  <- closes the circle")
}
