//! Which module imports which. A module here is a folder or file directly under a layer or under
//! the crate's root, with all that is inside it.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::read::Modules;
use super::resolve::Resolver;

/// Stands for what the crate's root itself defines.
pub const CRATE_ROOT: &str = "lib.rs";

pub struct Graph {
    /// Named like `money/billing`.
    pub modules: BTreeSet<String>,
    /// By importer and imported. Each list has the first import of every file that has one.
    pub imports: BTreeMap<(String, String), Vec<Import>>,
}

pub struct Import {
    file: String,
    line: usize,
    path: String,
}

impl fmt::Display for Import {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.file, self.line, self.path)
    }
}

impl Graph {
    pub fn new(modules: &Modules, layers: &[&str]) -> Self {
        let resolver = Resolver { modules, layers };
        let name_of = |path: &[String]| match path {
            [] => CRATE_ROOT.to_owned(),
            [layer, module, ..] if layers.contains(&layer.as_str()) => format!("{layer}/{module}"),
            [module, ..] => module.clone(),
        };

        let mut imports = BTreeMap::<_, Vec<Import>>::new();
        for (scope, module) in modules {
            let importer = name_of(scope);
            // A root's `use` is charged to whoever imports through it.
            let uses = (module.uses.iter())
                .filter(|it| !it.is_for_compatibility && !resolver.is_root(scope))
                .map(|it| &it.target);
            for mention in uses.chain(&module.mentions) {
                for target in resolver.resolve(scope, &mention.path) {
                    let imported = name_of(&target);
                    if imported == importer {
                        continue;
                    }
                    let list = imports.entry((importer.clone(), imported)).or_default();
                    if list.iter().all(|it| it.file != module.file) {
                        list.push(Import {
                            file: module.file.clone(),
                            line: mention.line,
                            path: mention.path.join("::"),
                        });
                    }
                }
            }
        }

        let modules = (modules.keys())
            .filter(|path| !resolver.is_root(path))
            .map(|path| name_of(path))
            .collect();
        Self { modules, imports }
    }
}
