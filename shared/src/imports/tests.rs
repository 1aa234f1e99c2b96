use super::*;
use crate::paypal::read_subscriptions;

const CLEAN: &str = "subscription_id,player\nI-AAA,Zoë\nI-BBB,\"a,b\"\nI-CCC,\n";

/// Each row as `id player`, or its error.
fn read(file: impl AsRef<[u8]>) -> Result<Vec<String>, String> {
    let (rows, _) = read_subscriptions(file.as_ref()).map_err(|it| it.to_string())?;
    let show = |row: FileRow<(crate::api::Reference, Option<PlayerId>)>| match row.wanted {
        Ok((id, player)) => format!("{id} {}", player.as_deref().unwrap_or("-")),
        Err(problem) => format!("row {}: {problem}", row.number),
    };
    Ok(rows.into_iter().map(show).collect())
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    text.chars().map(|it| u8::try_from(it).unwrap()).collect()
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let marked = format!("\u{feff}{CLEAN}");
    let files: [Vec<u8>; 12] = [
        CLEAN.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(CLEAN, u16::to_le_bytes),
        windows_1252(CLEAN),
        CLEAN.replace('\n', "\r").into(),
        "sep=;\r\nPlayer ID;Note;Subscription ID\r\nZoë;x;I-AAA\r\na,b;;I-BBB\r\n;;I-CCC\r\n".into(),
        "Subscribers, March\n\n,\nSUBSCRIPTION_ID\tPLAYER\t\n i-aaa \tZoë\u{a0}\t\n\t\t\nI-BBB\ta,b\nI-CCC".into(),
        "id|player\nI-AAA|=\"Zoë\"\nid|player\nI-BBB|a,b\nI-CCC|\n\u{1a}".into(),
        r#"[{"subscriptionId":"I-AAA","player":"Zoë"},{"id":"I-BBB","player":"a,b"},"I-CCC"]"#.into(),
        r#"{"rows":[{"id":"I-AAA","player":"Zoë"},{"id":"I-BBB","player":"a,b"},{"id":"I-CCC"}]}"#.into(),
    ];
    for file in files {
        let rows = read(&file).unwrap();
        assert_eq!(
            rows,
            ["I-AAA Zoë", "I-BBB a,b", "I-CCC -"],
            "{}",
            String::from_utf8_lossy(&file)
        );
    }
}

#[test]
fn a_bad_row_is_named_by_its_line_and_spoils_no_other() {
    let file =
        "id,player\n\nI-AAA,1\nI-AAA,2\n\n\nP-PLAN,3\n,4\nI-BBB,a,b\nI-CCC,1.23457E+16\nI-DDD,7\n";
    let rows = read(file).unwrap();
    let expected = [
        "I-AAA 1",
        "row 4: I-AAA is also in row 3",
        "row 7: Its subscription id is not one of PayPal's",
        "row 8: It has no subscription id",
        "row 9: It has more cells than the header",
        "row 10: A spreadsheet has rounded the player",
        "I-DDD 7",
    ];
    assert_eq!(rows.len(), expected.len());
    for (row, start) in rows.iter().zip(expected) {
        assert!(row.starts_with(start), "{row}");
    }
}

#[test]
fn an_unusable_or_ambiguous_file_is_refused_with_its_cause() {
    let mixed = [CLEAN.as_bytes(), &windows_1252("I-DDD,Chloé\n")].concat();
    for (file, cause) in [
        (&b" \n"[..], "It is empty"),
        (
            b"I-AAA,1\n",
            "no header row with a column called subscription_id",
        ),
        (b"subscription_id\n", "no rows"),
        (
            b"id,Subscription ID\n1,I-AAA\n",
            "Both \"id\" and \"Subscription ID\"",
        ),
        (b"PK\x03\x04", "Save it as CSV"),
        (&mixed, "mixes UTF-8 with another encoding"),
        (b"[\"I-AAA\",]", "not valid JSON"),
        (b"{\"a\":[],\"b\":[]}", "exactly one list"),
    ] {
        let refusal = read(file).unwrap_err();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn a_guessed_code_page_is_mentioned_when_it_matters() {
    let warnings = |file: &[u8]| read_subscriptions(file).unwrap().1;
    assert!(warnings(&windows_1252(CLEAN))[0].contains("row 2 does not say \"Zoë\""));
    assert!(warnings(&windows_1252("id,note\nI-AAA,Zoë\n")).is_empty());
}
