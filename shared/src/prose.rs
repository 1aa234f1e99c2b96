//! Values as they are written for a person to read.

use crate::time::Timestamp;

/// `2026-03-10`, in UTC.
pub fn day(time: Timestamp) -> String {
    time.to_string()[..10].to_owned()
}

/// `2026-03-10 12:00 UTC`
pub fn minute(time: Timestamp) -> String {
    format!("{} UTC", time.to_string()[..16].replace('T', " "))
}

pub fn counted(number: u32, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Somebody's text with no line breaks or control characters, cut to `max` characters.
pub fn one_line(text: &str, max: usize) -> String {
    let words = text.split(|it: char| it.is_whitespace() || it.is_control());
    let line = (words.filter(|it| !it.is_empty()).collect::<Vec<_>>()).join(" ");
    if line.chars().count() <= max {
        return line;
    }
    line.chars().take(max - 1).chain(['…']).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_has_no_breaks_and_is_cut_in_characters() {
        assert_eq!(one_line(" a\r\nBcc: b\u{2028}c\0d ", 99), "a Bcc: b c d");
        assert_eq!(one_line("ééé", 3), "ééé");
        assert_eq!(one_line("éééé", 3), "éé…");
    }
}
