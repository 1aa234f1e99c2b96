//! The worker's SQL macros record each statement in a custom section of the wasm. This moves the
//! records to a file, so that the tests get every statement and the bundle does not carry them.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde_json::{Value, json};
use wasmparser::{BinaryReader, CustomSectionReader};

const SECTION: &str = "bursar_statements";
const REACHES: [&str; 3] = ["brand", "install", "across"];

const HEADER_BYTES: usize = 8;
const CUSTOM_SECTION_ID: u8 = 0;

pub fn extract(wasm: &Path, json: &Path) -> Result<()> {
    let context = || format!("cannot take the SQL statements out of {}", wasm.display());
    let (rest, section) = split(&fs::read(wasm).with_context(context)?).with_context(context)?;
    let statements = parse(&section).with_context(context)?;
    fs::write(json, format!("{statements:#}\n"))?;
    Ok(fs::write(wasm, rest)?)
}

/// Gives the module without the section, and the section's contents.
fn split(wasm: &[u8]) -> Result<(Vec<u8>, Vec<u8>)> {
    let mut reader = BinaryReader::new(wasm, 0);
    let mut rest = reader.read_bytes(HEADER_BYTES)?.to_vec();
    let mut records = Vec::new();
    while !reader.eof() {
        let start = reader.current_position();
        let (id, contents) = (reader.read_u8()?, reader.read_reader()?);
        if id == CUSTOM_SECTION_ID {
            let section = CustomSectionReader::new(contents)?;
            if section.name() == SECTION {
                records.extend(section.data());
                continue;
            }
        }
        rest.extend(&wasm[start..reader.current_position()]);
    }
    ensure!(
        !records.is_empty(),
        "it has no `{SECTION}` section, in which the worker's SQL macros record them"
    );
    Ok((rest, records))
}

/// Sorts them, since the linker's order is arbitrary.
fn parse(section: &[u8]) -> Result<Value> {
    let text = str::from_utf8(section)?;
    let text = (text.strip_suffix('\0')).context("the last record has no end")?;
    let mut records = BTreeSet::new();
    for record in text.split('\0') {
        let [file, line, reach, sql] = record.splitn(4, '\t').collect::<Vec<_>>()[..] else {
            bail!("a record lacks a field: {record:?}");
        };
        let line: u32 = (line.parse()).with_context(|| format!("no line in {record:?}"))?;
        // A mark follows it for each value that the statement is given.
        let (values, reach) = (reach.matches('?').count(), reach.trim_end_matches('?'));
        ensure!(REACHES.contains(&reach), "no known reach in {record:?}");
        // `file!()` uses the separator of the system that builds.
        records.insert((file.replace('\\', "/"), line, reach, values, sql));
    }
    let objects = records.into_iter().map(|(file, line, reach, values, sql)| {
        json!({ "file": file, "line": line, "reach": reach, "values": values, "sql": sql })
    });
    Ok(objects.collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    const HEADER: &[u8] = b"\0asm\x01\0\0\0";
    const NO_TYPES: &[u8] = &[1, 1, 0];

    /// Its size takes two bytes.
    fn custom(name: &str, data: &[u8]) -> Vec<u8> {
        let size = 1 + name.len() + data.len();
        let start = [0, size as u8 | 0x80, (size >> 7) as u8, name.len() as u8];
        [&start, name.as_bytes(), data].concat()
    }

    #[test]
    fn only_the_statements_are_taken_out() {
        let (long, other) = ([b'a'; 300], custom("name", b"kept"));
        let (first, second) = (custom(SECTION, &long), custom(SECTION, b"b"));
        let (rest, records) = split(&[HEADER, &first, NO_TYPES, &second, &other].concat()).unwrap();
        assert_eq!(rest, [HEADER, NO_TYPES, &other].concat());
        assert_eq!(records, [&long[..], b"b"].concat());
    }

    #[test]
    fn a_module_without_them_is_refused() {
        let error = split(&[HEADER, NO_TYPES, &custom("name", b"")].concat()).unwrap_err();
        assert!(error.to_string().contains("no `bursar_statements` section"));
    }

    #[test]
    fn records_are_sorted_and_their_sql_keeps_its_tabs_and_lines() {
        let section = b"src\\a.rs\t10\tbrand??\tSELECT\t1\n+ 2\0src/a.rs\t9\tacross\tSELECT 3\0";
        assert_eq!(
            parse(section).unwrap(),
            json!([
                { "file": "src/a.rs", "line": 9, "reach": "across", "values": 0, "sql": "SELECT 3" },
                { "file": "src/a.rs", "line": 10, "reach": "brand", "values": 2, "sql": "SELECT\t1\n+ 2" },
            ])
        );
    }

    #[test]
    fn a_broken_record_is_refused() {
        for (section, message) in [
            ("a.rs\t1\tbrand\tSELECT 1", "has no end"),
            ("a.rs\t1\tSELECT 1\0", "lacks a field"),
            ("a.rs\tone\tbrand\tSELECT 1\0", "no line"),
            ("a.rs\t1\tworld\tSELECT 1\0", "no known reach"),
        ] {
            let error = parse(section.as_bytes()).unwrap_err().to_string();
            assert!(error.contains(message), "{error}");
        }
    }
}
