//! How statements are written. Each has one of three reaches:
//!
//! | Written | Is for | Runs on |
//! |---|---|---|
//! | `sql!("… brand_id = :brand", …)` | one brand, and does not compile without `:brand` | `BrandDb` |
//! | `sql!(install, "…", …)` | tables that have no brand | `InstallDb` |
//! | `sql!(across(DUE_WORK), "…", …)` | many brands' rows, for a reason in `across` | `InstallDb` |
//!
//! Each is also noted in a section of the wasm. The build moves that section to a file, from which
//! a test prepares every statement, checks its brand, and checks who writes its table.

/// `sql!("SELECT … WHERE brand_id = :brand AND id = ?1", id)`. The text is a constant.
macro_rules! sql {
    (@mark $value:expr) => { "?" };
    (@note $reach:literal, $text:expr $(, $value:expr)*) => {
        const _NOTED: &[&str] = &[
            concat!(file!(), "\t", line!(), "\t", $reach),
            concat!($($crate::kernel::storage::sql!(@mark $value),)* "\t"),
            $text,
            "\0",
        ];
        #[unsafe(link_section = "bursar_statements")]
        static _NOTE: [u8; $crate::kernel::storage::text::length(_NOTED)] =
            $crate::kernel::storage::text::concatenate(_NOTED);
    };
    (@unbound $reach:literal, $text:expr $(, $value:expr)*) => {{
        const UNBOUND_SQL: &str = $text;
        $crate::kernel::storage::sql!(@note $reach, UNBOUND_SQL $(, $value)*);
        $crate::kernel::storage::InstallStatement::unbound(UNBOUND_SQL.into(), &[$(&&$value),*])
    }};
    (install, $text:expr $(, $value:expr)* $(,)?) => {
        $crate::kernel::storage::sql!(@unbound "install", $text $(, $value)*)
    };
    (across($reason:ident), $text:expr $(, $value:expr)* $(,)?) => {
        $crate::kernel::storage::sql!(
            @unbound "across",
            $crate::kernel::storage::joined!($text, $crate::kernel::storage::across::$reason)
            $(, $value)*
        )
    };
    ($text:expr $(, $value:expr)* $(,)?) => {{
        const BRAND_SQL: &str = $text;
        // An item, since `cargo check` does not evaluate a `const` block.
        const CHECKED_SQL: $crate::kernel::storage::text::BrandSql =
            $crate::kernel::storage::text::BrandSql::new(BRAND_SQL);
        $crate::kernel::storage::sql!(@note "brand", BRAND_SQL $(, $value)*);
        $crate::kernel::storage::Statement::of_a_brand(CHECKED_SQL, &[$(&&$value),*])
    }};
}
pub(crate) use sql;

/// Constant texts as one, with a space between each two.
macro_rules! joined {
    ($first:expr $(, $part:expr)* $(,)?) => {{
        const JOINED_PARTS: &[&str] = &[$first $(, " ", $part)*];
        const JOINED_BYTES: [u8; $crate::kernel::storage::text::length(JOINED_PARTS)] =
            $crate::kernel::storage::text::concatenate(JOINED_PARTS);
        const JOINED: &str = $crate::kernel::storage::text::as_text(&JOINED_BYTES);
        JOINED
    }};
}
pub(crate) use joined;

/// `insert!("table" { column: value, … }, "ON CONFLICT …")`, where the tail is optional. It adds
/// `brand_id`, unless it starts with another reach.
macro_rules! insert {
    (
        @with [$($reach:tt)*] $brand_column:literal $brand:literal $table:literal
        { $first:ident: $first_value:expr $(, $column:ident: $value:expr)* $(,)? }
        $(, $tail:literal)? $(,)?
    ) => {
        $crate::kernel::storage::sql!(
            $($reach)* concat!(
                "INSERT INTO ", $table, " (", stringify!($first), $(", ", stringify!($column),)*
                $brand_column, ") VALUES (?",
                $($crate::kernel::storage::insert!(@placeholder $column),)* $brand, ")"
                $(, " ", $tail)?
            ),
            $first_value $(, $value)*
        )
    };
    (@placeholder $column:ident) => { ", ?" };
    (install, $($rest:tt)*) => {
        $crate::kernel::storage::insert!(@with [install,] "" "" $($rest)*)
    };
    (across($reason:ident), $($rest:tt)*) => {
        $crate::kernel::storage::insert!(@with [across($reason),] "" "" $($rest)*)
    };
    ($table:literal $($rest:tt)*) => {
        $crate::kernel::storage::insert!(@with [] ", brand_id" ", :brand" $table $($rest)*)
    };
}
pub(crate) use insert;

/// `update!("table" { column: value, … } where { column: value, … })`. It adds `brand_id` to the
/// conditions, unless it starts with another reach.
macro_rules! update {
    (
        @with [$($reach:tt)*] $brand:literal $table:literal
        { $first:ident: $first_value:expr $(, $column:ident: $value:expr)* $(,)? }
        where { $first_key:ident: $first_key_value:expr $(, $key:ident: $key_value:expr)* $(,)? }
    ) => {
        $crate::kernel::storage::sql!(
            $($reach)* concat!(
                "UPDATE ", $table, " SET ", stringify!($first), " = ?",
                $(", ", stringify!($column), " = ?",)*
                " WHERE ", stringify!($first_key), " = ?", $(" AND ", stringify!($key), " = ?",)*
                $brand
            ),
            $first_value $(, $value)*, $first_key_value $(, $key_value)*
        )
    };
    (install, $($rest:tt)*) => {
        $crate::kernel::storage::update!(@with [install,] "" $($rest)*)
    };
    (across($reason:ident), $($rest:tt)*) => {
        $crate::kernel::storage::update!(@with [across($reason),] "" $($rest)*)
    };
    ($table:literal $($rest:tt)*) => {
        $crate::kernel::storage::update!(@with [] " AND brand_id = :brand" $table $($rest)*)
    };
}
pub(crate) use update;
