use super::*;

const WORKER: &[(&str, &str)] = &[
    ("lib.rs", "mod kernel; mod money; mod registry;"),
    ("registry.rs", "use crate::money::{billing, wallets};"),
    ("kernel/mod.rs", "pub mod http;"),
    ("kernel/http.rs", "pub struct Reply;"),
    ("money/mod.rs", "pub mod billing; pub mod wallets;"),
    ("money/billing/mod.rs", "mod payments; pub struct Payment;"),
    ("money/billing/payments.rs", "use crate::kernel::http;"),
    ("money/wallets.rs", "use super::billing::Payment;"),
];

const RULES: &[(&str, &str)] = &[
    ("lib.rs", "pub mod a; pub mod b; pub mod c;"),
    ("a.rs", "use crate::b::B; pub struct A;"),
    ("b.rs", "pub struct B;"),
    ("c.rs", "pub struct C;"),
];

/// `additions` go at the end of their files, on a line of their own.
fn sources(folder: &str, base: &[(&str, &str)], additions: &[(&str, &str)]) -> Sources {
    let mut sources = Sources::new();
    for (file, text) in base.iter().chain(additions) {
        *sources.entry(format!("{folder}/{file}")).or_default() += &format!("{text}\n");
    }
    sources
}

fn edge(additions: &[(&str, &str)]) -> Vec<String> {
    let report = check_edge(&sources(EDGE, WORKER, additions));
    report.unwrap().problems
}

fn shared(additions: &[(&str, &str)]) -> Vec<String> {
    let report = check_shared(&sources(SHARED, RULES, additions));
    report.unwrap().problems
}

#[track_caller]
fn assert_starts(problems: &[String], start: &str, case: &str) {
    let is_found = problems.first().is_some_and(|it| it.starts_with(start));
    assert!(is_found, "{case} gave {problems:?}");
}

const UPWARD: &str = "kernel/http imports money/billing, which is above it";
const CIRCLE: &str = "A circle in shared/src: ";

#[test]
fn a_sound_structure_passes_and_is_counted() {
    let edge = check_edge(&sources(EDGE, WORKER, &[])).unwrap();
    let shared = check_shared(&sources(SHARED, RULES, &[])).unwrap();
    assert_eq!((edge.modules, edge.problems), (4, vec![]));
    assert_eq!((shared.modules, shared.problems), (3, vec![]));
}

#[test]
fn an_upward_import_is_shown_with_its_place() {
    assert_eq!(
        edge(&[("kernel/http.rs", "use crate::money::billing::Payment;")]),
        [format!(
            "{UPWARD}:\n  edge/src/kernel/http.rs:2: crate::money::billing::Payment"
        )]
    );
}

#[test]
fn an_import_is_found_however_it_is_written() {
    for code in [
        "use crate::{kernel::http, money::{billing::{self as b}}};",
        "use crate::money::billing::*;",
        "use crate::money::*;",
        "use super::super::money::billing;",
        "use crate::money as m; fn f() { m::billing::pay() }",
        "use crate::*; fn f() { money::billing::pay() }",
        "fn f() { use crate::money::billing::Payment; }",
        "fn f(_: Vec<crate::money::billing::Payment>) {}",
        "fn f() { <u8 as crate::money::billing::Pay>::pay() }",
        "fn f() { crate::money::billing::pay!() }",
        "fn f() { vec![(1, crate::money::billing::pay::<u8>())]; }",
        "macro_rules! m { () => { $crate::money::billing::pay() } }",
        "macro_rules! m { () => { use $crate::{money::{billing as b}}; } }",
        "#[derive(crate::money::billing::Pay)] struct S;",
        "struct S { #[serde(with = \"crate::money::billing\")] it: u8 }",
        "m! { #[serde(default = \"crate::money::billing::zero\")] it: u8 }",
        "mod inner { use super::super::super::money::billing; }",
        "#[cfg(not(test))] use crate::money::billing;",
        "#[doc(hidden)] use crate::money::billing;",
    ] {
        assert_starts(&edge(&[("kernel/http.rs", code)]), UPWARD, code);
    }
}

#[test]
fn what_only_looks_like_an_import_is_none() {
    for code in [
        "/// See [`crate::a::A`].\nfn f() -> &'static str { \"crate::a::A\" }",
        "m! { /// crate::a::A\n it }",
        "use other::a::A; fn f(a: u8) { other::a::g(a) }",
        "#[cfg(test)] use crate::a::A;",
        "#[cfg(all(test, unix))] fn f(_: crate::a::A) {}",
        "#[cfg(test)] mod tests { use crate::a::A; }",
        "#[cfg(test)] mod in_a_file;",
        "impl B { #[cfg(test)] fn f(_: crate::a::A) {} }",
        "#[doc(hidden)] pub use crate::a::A;",
    ] {
        assert_eq!(shared(&[("b.rs", code)]), [""; 0], "{code}");
    }
    let file = ("b/tests.rs", "#![cfg(test)] use crate::a::A;");
    assert_eq!(shared(&[("b.rs", "mod tests;"), file]), [""; 0]);
}

#[test]
fn a_re_export_at_a_root_hides_nothing() {
    for (root, export, import) in [
        ("lib.rs", "use money::billing::Payment;", "crate::Payment"),
        ("lib.rs", "use money::billing as b;", "crate::b::Payment"),
        ("lib.rs", "use money::billing::*;", "crate::Payment"),
        ("lib.rs", "use money::billing::*;", "crate::MadeByAMacro"),
        (
            "money/mod.rs",
            "pub use billing::*;",
            "crate::money::Payment",
        ),
        (
            "kernel/mod.rs",
            "use crate::money::billing;",
            "super::billing",
        ),
        (
            "money/billing/payments.rs",
            "#[macro_export] macro_rules! pay { () => {} }",
            "crate::pay",
        ),
    ] {
        let problems = edge(&[
            (root, export),
            ("kernel/http.rs", &format!("use {import};")),
        ]);
        assert_starts(&problems, UPWARD, export);
    }
}

#[test]
fn a_re_export_is_charged_only_to_the_module_that_defines_it() {
    let root = ("lib.rs", "pub use a::*; pub use c::*; use other::Thing;");
    assert_eq!(shared(&[root, ("b.rs", "use crate::{C, Thing};")]), [""; 0]);
    assert_starts(&shared(&[root, ("b.rs", "use crate::A;")]), CIRCLE, "A");
}

#[test]
fn the_registry_and_the_root_are_above_every_layer() {
    let problems = edge(&[("money/wallets.rs", "use crate::registry::ALL;")]);
    assert_starts(&problems, "money/wallets imports registry,", "registry");
    let problems = edge(&[
        ("lib.rs", "type Id = u8;"),
        ("money/wallets.rs", "use crate::Id;"),
    ]);
    assert_starts(&problems, "money/wallets imports lib.rs,", "root");
}

#[test]
fn a_module_outside_the_layers_is_refused() {
    let problems = edge(&[("lib.rs", "mod extra;"), ("extra.rs", "")]);
    assert_starts(&problems, "edge/src/extra is in no layer", "extra");
}

#[test]
fn a_circle_inside_a_layer_is_refused() {
    let problems = edge(&[("money/billing/payments.rs", "use crate::money::wallets;")]);
    let circle = "A circle in edge/src: money/billing -> money/wallets -> money/billing";
    assert_starts(&problems, circle, "wallets");
}

#[test]
fn a_circle_is_shown_step_by_step_and_closed_by_its_rarest_import() {
    let problems = shared(&[
        ("a.rs", "mod more;"),
        ("a/more.rs", "use crate::b;"),
        ("b.rs", "fn f() { crate::c::g() }"),
        ("c.rs", "use super::a::A; mod more;"),
        ("c/more.rs", "use crate::a;"),
    ]);
    let circle = "A circle in shared/src: c -> a -> b -> c
  c -> a: shared/src/c.rs:2: super::a::A
  a -> b: shared/src/a.rs:1: crate::b::B
  b -> c: shared/src/b.rs:2: crate::c::g  <- closes the circle";
    let count = "3 of the 3 modules in shared/src are in circles: a, b, c";
    assert_eq!(problems, [circle, count]);
}

#[test]
fn an_import_through_a_path_kept_for_compatibility_counts() {
    let import = ("b.rs", "use crate::a::C;");
    let as_written = shared(&[("a.rs", "#[doc(hidden)] pub use crate::c::C;"), import]);
    assert_starts(&as_written, CIRCLE, "the module of the alias");

    let import = ("b.rs", "use crate::c::A;");
    let as_defined = shared(&[("c.rs", "#[doc(hidden)] pub use crate::a::A;"), import]);
    assert_starts(&as_defined, CIRCLE, "the module behind the alias");
}

#[test]
fn what_cannot_be_followed_is_an_error() {
    for (code, message) in [
        ("mod gone;", "shared/src/b/gone/mod.rs is missing"),
        ("#[macro_use] mod m {}", "#[macro_use] on `m`"),
        ("#[path = \"a.rs\"] mod m;", "#[path] on `m`"),
        ("struct;", "shared/src/b.rs:2"),
    ] {
        let error = check_shared(&sources(SHARED, RULES, &[("b.rs", code)])).err();
        assert!(error.unwrap().to_string().contains(message), "{code}");
    }
}

#[test]
fn two_files_outside_its_folder_may_name_zaprite() {
    let mut files = vec![
        ("gateways/zaprite/mod.rs", "// Zaprite"),
        ("gateways/mod.rs", "mod zaprite;"),
        ("registry.rs", "// Zaprite"),
    ];
    assert_eq!(edge(&files), [""; 0]);
    files.push(("gateways/zaprite_extras.rs", "// ZAPRITE"));
    assert_starts(&edge(&files), "3 files outside gateways/zaprite", "three");
}

#[test]
fn billing_names_no_provider() {
    for name in ["PayPal", "BTCPay", "zaprite"] {
        let comment = format!("// As at {name}.");
        assert_eq!(edge(&[("money/wallets.rs", &comment)]), [""; 0]);
        let problems = edge(&[("money/billing/payments.rs", &comment)]);
        assert_starts(&problems, "money/billing may know no provider", name);
    }
}
