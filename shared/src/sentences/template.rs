//! The little language of the two tables, whose heads describe it.

use serde::Deserialize;
use serde_json::Value;

use crate::money::Money;
use crate::time::Timestamp;

const MOST_LISTED: usize = 4;
const LONGEST_TEXT: usize = 120;

/// Each line's key and template.
pub fn lines(table: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    (table.lines())
        .filter(|line| !line.starts_with('#'))
        .filter_map(|line| line.split_once(' '))
        .map(|(key, template)| (key, template.trim_start()))
}

type Fill<'a> = &'a dyn Fn(&str) -> Option<String>;

/// The first alternative that has all that it needs. What fills a slot is never read as a template.
pub fn render(template: &str, fill: Fill) -> Option<String> {
    template.split(" | ").find_map(|alternative| {
        // Every second part stood in brackets.
        let parts = alternative.split(['[', ']']).enumerate();
        parts
            .map(|(place, part)| filled(part, fill).or((place % 2 == 1).then(String::new)))
            .collect()
    })
}

fn filled(part: &str, fill: Fill) -> Option<String> {
    (part.split(['{', '}']).enumerate())
        .map(|(place, piece)| match place % 2 {
            0 => Some(piece.to_owned()),
            _ => fill(piece),
        })
        .collect()
}

/// Nothing, for a value that says nothing.
pub fn text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) if text.is_empty() => None,
        Value::String(text) => match Timestamp::parse(text) {
            Some(time) => (time != Timestamp::FOR_EVER).then(|| text.chars().take(10).collect()),
            None if text.chars().count() > LONGEST_TEXT => {
                Some(text.chars().take(LONGEST_TEXT).chain(['…']).collect())
            }
            None => Some(text.clone()),
        },
        Value::Number(number) => Some(number.to_string()),
        Value::Array(items) => list(items.iter().filter_map(text).collect()),
        Value::Object(_) => Money::deserialize(value).ok().map(|it| it.to_string()),
        Value::Null | Value::Bool(_) => None,
    }
}

pub fn list(mut items: Vec<String>) -> Option<String> {
    if items.len() > MOST_LISTED {
        let rest = items.split_off(MOST_LISTED - 1);
        items.push(format!("{} more", rest.len()));
    }
    let last = items.pop()?;
    Some(match items.is_empty() {
        true => last,
        false => format!("{} and {last}", items.join(", ")),
    })
}

pub fn words(code: &str) -> String {
    code.replace(['_', '.'], " ")
}
