//! CSV for spreadsheets, in which users' text stays text.

/// The first page of a file has its header, which ends with a line break.
pub fn page(header: Option<&str>, rows: impl Iterator<Item = Vec<String>>) -> String {
    let mut writer = csv::WriterBuilder::new()
        // Quoted always, because some spreadsheets split at semicolons.
        .quote_style(csv::QuoteStyle::Always)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::new());
    for cells in rows {
        writer
            .write_record(cells)
            .expect("the rows are of one length, and go to memory");
    }
    // Without the byte-order mark, Excel does not read the file as UTF-8.
    let start = header.map(|it| format!("\u{feff}{it}")).unwrap_or_default();
    start + &String::from_utf8_lossy(&writer.into_inner().unwrap_or_default())
}

/// An apostrophe stops a spreadsheet from reading the cell as a formula, a number or a date.
pub fn text_cell(text: &str) -> String {
    let is_inert = text
        .chars()
        .next()
        .is_none_or(|it| it.is_alphabetic() || matches!(it, '{' | '/'));
    let needs_mark = !is_inert || is_value_in_words(text);
    format!("{}{text}", if needs_mark { "'" } else { "" })
}

/// Such as `TRUE`, or `March 5` with a month's name in any language.
fn is_value_in_words(text: &str) -> bool {
    let after_word = text.trim_start_matches(char::is_alphabetic);
    let is_date_part = |it: char| it.is_ascii_digit() || " -/.,:".contains(it);
    let is_date =
        after_word.contains(|it: char| it.is_ascii_digit()) && after_word.chars().all(is_date_part);
    is_date
        || ["true", "false"]
            .iter()
            .any(|it| text.trim().eq_ignore_ascii_case(it))
}
