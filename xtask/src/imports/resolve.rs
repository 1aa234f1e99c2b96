//! Follows a path through `use` items to the module that defines what it names.

use std::ptr;

use super::read::{Modules, Use};

pub struct Resolver<'a> {
    pub modules: &'a Modules,
    pub layers: &'a [&'a str],
}

/// A module that a path depends on.
struct Hit {
    module: Vec<String>,
    /// False when the name was not found, as happens to one that a macro defines.
    is_certain: bool,
}

impl Resolver<'_> {
    /// The crate's root or a layer's, which only leads on to modules.
    pub fn is_root(&self, module: &[String]) -> bool {
        match module {
            [] => true,
            [name] => self.layers.contains(&name.as_str()),
            _ => false,
        }
    }

    /// The modules that `path`, written in `scope`, depends on: the one that defines it, and those
    /// whose re-exports it goes through. There are none if it belongs to another crate.
    pub fn resolve(&self, scope: &[String], path: &[String]) -> Vec<Vec<String>> {
        let hits = self.walk(scope, path, true, &[]);
        hits.into_iter().map(|hit| hit.module).collect()
    }

    /// `open` holds the `use` items that are being followed, since they can lead to themselves.
    fn walk(&self, at: &[String], path: &[String], is_start: bool, open: &[&Use]) -> Vec<Hit> {
        let Some((name, rest)) = path.split_first() else {
            return self.passing(at, true);
        };
        let child = [at, std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => self.walk(&[], rest, false, open),
            "self" => self.walk(at, rest, false, open),
            "super" => self.walk(&at[..at.len().saturating_sub(1)], rest, false, open),
            "*" if self.is_root(at) => self.all_that_is_offered(at, open),
            "*" => self.passing(at, true),
            _ if self.modules.contains_key(&child) => self.walk(&child, rest, false, open),
            _ => self.look_up(at, path, is_start, open),
        }
    }

    /// For a path whose first name is not that of a module declared in `at`.
    fn look_up(&self, at: &[String], path: &[String], is_start: bool, open: &[&Use]) -> Vec<Hit> {
        let itself = |is_certain| {
            let module = at.to_vec();
            vec![Hit { module, is_certain }]
        };
        if self.modules[at].items.contains(&path[0]) {
            return itself(true);
        }
        let named = self.uses(at, &path[0], open);
        if !named.is_empty() {
            let hits = (named.into_iter())
                .flat_map(|it| self.follow(at, it, &[&it.target.path, &path[1..]].concat(), open));
            return hits.chain(self.passing(at, true)).collect();
        }

        let mut hits: Vec<_> = (self.uses(at, "*", open).into_iter())
            .flat_map(|glob| self.through_glob(at, glob, path, open))
            .collect();
        let is_certain = hits.iter().any(|hit| hit.is_certain);
        if is_certain {
            hits.retain(|hit| hit.is_certain);
        } else if is_start {
            return Vec::new();
        } else if hits.is_empty() || !self.is_root(at) {
            return itself(false);
        }
        hits.extend(self.passing(at, is_certain));
        hits
    }

    /// The hits are certain if the glob offers the path's first name, whatever follows it.
    fn through_glob(&self, at: &[String], glob: &Use, path: &[String], open: &[&Use]) -> Vec<Hit> {
        let source = &glob.target.path[..glob.target.path.len() - 1];
        let find = |path| self.follow(at, glob, &[source, path].concat(), open);
        let (first, whole) = (find(&path[..1]), find(path));
        // A root gives no hit of its own, but a path that goes on from it does.
        let is_certain = first.is_empty() || first.iter().any(|hit| hit.is_certain);
        (whole.into_iter())
            .map(|hit| Hit { is_certain, ..hit })
            .collect()
    }

    /// A glob of a root imports every module and re-export in it.
    fn all_that_is_offered(&self, root: &[String], open: &[&Use]) -> Vec<Hit> {
        let children = (self.modules.keys())
            .filter(|it| it.len() == root.len() + 1 && it.starts_with(root))
            .flat_map(|child| self.passing(child, true));
        let re_exports = (self.modules[root].uses.iter())
            .filter(|it| !is_among(it, open))
            .flat_map(|it| self.follow(root, it, &it.target.path, open));
        children.chain(re_exports).collect()
    }

    fn uses(&self, at: &[String], name: &str, open: &[&Use]) -> Vec<&Use> {
        (self.modules[at].uses.iter())
            .filter(|it| it.name == name && !is_among(it, open))
            .collect()
    }

    fn follow(&self, at: &[String], item: &Use, path: &[String], open: &[&Use]) -> Vec<Hit> {
        self.walk(at, path, true, &[open, &[item]].concat())
    }

    /// To name a module is to depend on it, unless it is a root.
    fn passing(&self, module: &[String], is_certain: bool) -> Vec<Hit> {
        if self.is_root(module) {
            return Vec::new();
        }
        let module = module.to_vec();
        vec![Hit { module, is_certain }]
    }
}

fn is_among(item: &Use, items: &[&Use]) -> bool {
    items.iter().any(|it| ptr::eq(*it, item))
}
