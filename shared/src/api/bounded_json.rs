//! JSON from a stranger. A megabyte of tiny values would take some fifty once it is parsed.

/// Each list or object costs up to a kilobyte. No provider's event has a tenth of this many.
const MOST_CONTAINERS: usize = 2_000;
const MOST_VALUES: usize = 20_000;

/// Whether parsing it takes only a few megabytes. It allocates nothing, and does not check the syntax.
pub fn is_cheap_to_parse(json: &[u8]) -> bool {
    let (mut containers, mut values, mut is_in_text) = (0, 0, false);
    let mut bytes = json.iter();
    while let Some(byte) = bytes.next() {
        match (byte, is_in_text) {
            (b'"', _) => is_in_text = !is_in_text,
            (b'\\', true) => _ = bytes.next(),
            (b'{' | b'[', false) => containers += 1,
            (b',', false) => values += 1,
            _ => {}
        }
    }
    containers <= MOST_CONTAINERS && values <= MOST_VALUES
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_counts_values_and_not_what_texts_hold() {
        let list = |item: &str, count| format!("[{}]", vec![item; count].join(","));
        for (json, expected) in [
            (list(r#"{"a":0}"#, 1_999), true),
            (list(r#"{"a":0}"#, 2_000), false),
            (list("0", 20_002), false),
            (format!(r#"["\"{}"]"#, "{,".repeat(50_000)), true),
            (format!(r#"["\\",{}]"#, list("[]", 2_000)), false),
        ] {
            assert_eq!(
                is_cheap_to_parse(json.as_bytes()),
                expected,
                "{}",
                &json[..20]
            );
        }
    }
}
