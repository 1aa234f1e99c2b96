//! Bytes to text: UTF-8, UTF-16 or Windows-1252.
//!
//! `encoding_rs` would do this, and would also put all its East Asian tables into the wasm.

/// The characters 0x80 to 0x9F. The rest of Windows-1252 is the start of Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\0', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\0', 'Ž', '\0', //
    '\0', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\0', 'ž', 'Ÿ',
];

pub struct Decoded {
    pub text: String,
    /// It is not Unicode, and nothing in a file says which code page it is.
    pub is_guessed: bool,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, &'static str> {
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Err("It is a spreadsheet's own format. Save it as CSV.");
        }
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) if has_utf8_sequence(bytes) => {
                return Err("It mixes UTF-8 with another encoding. Save it again as CSV UTF-8.");
            }
            Err(_) => return windows_1252(bytes),
        },
    };
    if text.contains('\0') {
        return Err(NOT_TEXT);
    }
    Ok(Decoded {
        text: text.trim_start_matches('\u{feff}').to_owned(),
        is_guessed: false,
    })
}

const NOT_TEXT: &str = "It is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV UTF-8.";

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, &'static str> {
    let (pairs, []) = bytes.as_chunks() else {
        return Err(NOT_TEXT);
    };
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .collect::<Result<_, _>>()
        .map_err(|_| NOT_TEXT)
}

fn has_utf8_sequence(bytes: &[u8]) -> bool {
    bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii())
}

fn windows_1252(bytes: &[u8]) -> Result<Decoded, &'static str> {
    let character = |&byte: &u8| match byte {
        0x80..=0x9f => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    let text: String = bytes.iter().map(character).collect();
    if text.contains('\0') {
        return Err(NOT_TEXT);
    }
    Ok(Decoded {
        text,
        is_guessed: true,
    })
}
