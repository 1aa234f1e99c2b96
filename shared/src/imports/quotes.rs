//! Finds a quote that has swallowed the rows after it. A CSV reader takes those for one long cell.

/// `width` is the header's. The error follows the words "Row N".
pub(super) fn check(
    record: &csv::StringRecord,
    text: &str,
    delimiter: u8,
    width: usize,
) -> Result<(), String> {
    let start = record.position().map_or(0, |it| it.byte() as usize);
    let Some(long) = record.iter().find(|cell| cell.trim_end().contains('\n')) else {
        return Ok(());
    };
    let delimiters = |line: &str| line.bytes().filter(|&it| it == delimiter).count();
    let mut inner = long.lines().skip(1).filter(|it| !it.trim().is_empty());
    let holds_rows = inner.all(|line| delimiters(line) + 1 >= width);
    if holds_rows || !closes(&text.as_bytes()[start.min(text.len())..], delimiter) {
        let begins: String = long
            .lines()
            .next()
            .unwrap_or_default()
            .chars()
            .take(30)
            .collect();
        return Err(format!(
            "opens a quote (\") before {begins}, which takes in the rows after it. Close it or remove it."
        ));
    }
    Ok(())
}

/// Whether each quoted cell of the record at the start of `bytes` ends where a cell can.
fn closes(bytes: &[u8], delimiter: u8) -> bool {
    let mut rest = bytes
        .iter()
        .copied()
        .skip_while(|&it| it == b'\n')
        .peekable();
    let (mut is_quoted, mut is_at_start) = (false, true);
    while let Some(byte) = rest.next() {
        match (byte, is_quoted) {
            (b'"', false) if is_at_start => is_quoted = true,
            (b'"', true) if rest.next_if_eq(&b'"').is_some() => {}
            (b'"', true) if rest.peek().is_none_or(|it| [delimiter, b'\n'].contains(it)) => {
                is_quoted = false
            }
            (b'"', true) => return false,
            (b'\n', false) => return true,
            _ => {}
        }
        is_at_start = byte == delimiter;
    }
    !is_quoted
}
