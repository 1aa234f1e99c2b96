//! Lists what the migrations create, so that the readiness check can look for each of them.

use std::collections::BTreeMap;
use std::path::Path;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=migrations");
    let mut files = fs::read_dir("migrations")?
        .map(|entry| Ok(entry?.path()))
        .collect::<io::Result<Vec<_>>>()?;
    files.sort();

    let mut kinds = BTreeMap::new();
    for file in files {
        for line in fs::read_to_string(file)?.lines() {
            let words: Vec<_> = line
                .split([' ', ';'])
                .filter(|it| !matches!(*it, "" | "UNIQUE"))
                .collect();
            match words[..] {
                ["CREATE", kind, name, ..] => kinds.insert(name.to_owned(), kind.to_owned()),
                ["DROP", _, name, ..] => kinds.remove(name),
                _ => None,
            };
        }
    }
    let pairs: Vec<_> = kinds
        .iter()
        .map(|(name, kind)| format!("[{kind:?},{name:?}]"))
        .collect();
    let folder = env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?;
    fs::write(
        Path::new(&folder).join("schema_objects.json"),
        format!("[{}]", pairs.join(",")),
    )
}
