//! CSV for spreadsheets, in which users' text stays text.

use crate::api::Reference;

/// Months as the spreadsheets of some common languages read them, from their first three letters on.
const MONTHS: &str = "january february march april may june july august september october november \
    december januar februar märz mai juni juli oktober dezember janvier février mars avril juin \
    juillet août septembre octobre novembre décembre enero febrero marzo abril mayo junio julio \
    agosto septiembre octubre noviembre diciembre gennaio febbraio aprile maggio giugno luglio \
    settembre ottobre dicembre janeiro fevereiro março maio junho julho setembro outubro novembro \
    dezembro januari februari maart mrt mei augustus";

/// A spreadsheet shows a longer number with an exponent.
const LONGEST_PLAIN_NUMBER: usize = 11;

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

/// To the letter, so that it matches the provider's own report. It cannot be a formula, since it starts
/// with a letter or a digit.
pub fn id_cell(id: &Reference) -> String {
    id.to_string()
}

/// An apostrophe stops a spreadsheet from running the cell as a formula, or changing it into a number
/// or a date. Other text is left as it is.
pub fn text_cell(text: &str) -> String {
    let needs_mark = match text.chars().next() {
        None | Some('{' | '/') => false,
        Some(first) if first.is_alphabetic() => is_value_in_words(text),
        Some('0'..='9') => !is_plain_number(text) && !is_word_after_digits(text),
        Some(_) => true,
    };
    format!("{}{text}", if needs_mark { "'" } else { "" })
}

/// One that a spreadsheet shows just as it was written.
fn is_plain_number(text: &str) -> bool {
    text.len() <= LONGEST_PLAIN_NUMBER && text.parse::<u64>().is_ok_and(|it| it.to_string() == text)
}

/// Such as `8AB12345CD` or a UUID, and unlike `1E5`, `5 March`, `3pm` or `5 EUR`.
fn is_word_after_digits(text: &str) -> bool {
    let is_part_of_a_value = |word: &str| {
        is_month(word) || ["e", "a", "p", "am", "pm", "t", "z"].contains(&&*word.to_lowercase())
    };
    !text.contains(char::is_whitespace) && !words(text).all(is_part_of_a_value)
}

/// Such as `TRUE` or `March 5`.
fn is_value_in_words(text: &str) -> bool {
    let is_date = text.contains(|it: char| it.is_ascii_digit()) && words(text).all(is_month);
    is_date
        || ["true", "false"]
            .iter()
            .any(|it| text.trim().eq_ignore_ascii_case(it))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    (text.split(|it: char| !it.is_alphabetic())).filter(|it| !it.is_empty())
}

fn is_month(word: &str) -> bool {
    let word = word.to_lowercase();
    word.chars().count() >= 3 && MONTHS.split(' ').any(|it| it.starts_with(&word))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ordinary_ids_are_left_as_they_are() {
        let uuid = "550e8400-e29b-41d4-a716-446655440000";
        for id in [
            "8AB12345CD678901E",
            "I-1234567",
            "player-1",
            "kessler9",
            "marco1",
            "4217",
            uuid,
        ] {
            assert_eq!(text_cell(id), id);
        }
        for id in ["12345678901234567", "1E234567890123456"] {
            assert_eq!(id_cell(&id.parse().unwrap()), id);
        }
    }

    #[test]
    fn formulas_and_what_would_be_changed_are_marked() {
        let formulas = ["=1+1", "+1", "-1", "@A1", " =1", "\r=1", "'a"];
        let numbers = ["007", "1e5", "1.50", "76561197960287930", "5 EUR", "50%"];
        let others = [
            "30.03.2026",
            "5-Mar",
            "SEPT2",
            "März 5",
            "3pm",
            "1:30",
            "false",
        ];
        for text in formulas.iter().chain(&numbers).chain(&others) {
            assert_eq!(text_cell(text), format!("'{text}"));
        }
    }
}
