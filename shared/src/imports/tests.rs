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
    assert_eq!(
        warnings(&windows_1252("id,note\nI-AAA,Zoë\n")),
        ["These columns were not used: \"note\"."]
    );
}

#[test]
fn paypals_own_downloads_are_read_by_their_values_in_any_language() {
    let activity = "\u{feff}\"Datum\",\"Typ\",\"Brutto\",\"Zugehöriger Transaktionscode\",\"Zollnummer\"\n\
        \"10.02.2026\",\"Abonnementzahlung\",\"5,00\",\"I-AAAAAAAAAAA1\",\"318|4\"\n\
        \"09.03.2026\",\"Abbuchung\",\"-20,00\",\"\",\"\"\n\
        \"10.03.2026\",\"Abonnementzahlung\",\"5,00\",\"I-AAAAAAAAAAA1\",\"318|4\"\n\
        \"11.03.2026\",\"Rückzahlung\",\"-5,00\",\"1AA00000AA0000001\",\"\"\n";
    assert_eq!(read(activity).unwrap(), ["I-AAAAAAAAAAA1 -"]);
    let note = &read_subscriptions(activity.as_bytes()).unwrap().1[0];
    assert!(
        note.contains("column 4")
            && note.contains("renewals: 1.")
            && note.ends_with("activity: 3."),
        "{note}"
    );

    for header in ["Subscription ID", "Identifiant d'abonnement"] {
        let report = format!(
            "\u{feff}\"RH\",\"2026/03/10\",\"A\",\"ACCOUNT\",1\r\n\"SH\",\"2026/03/09\"\r\n\
             \"CH\",\"{header}\",\"Action\"\r\n\"SB\",\"I-AAAAAAAAAAA1\",\"S0000\"\r\n\
             \"SB\",\"I-BBBBBBBBBBB2\",\"S0000\"\r\n\"SB\",\"I-BBBBBBBBBBB2\",\"S0200\"\r\n\"SF\",3\r\n\"RC\",3\r\n"
        );
        let rows = read(utf16(&report, u16::to_le_bytes)).unwrap();
        assert_eq!(rows, ["I-AAAAAAAAAAA1 -", "I-BBBBBBBBBBB2 -"]);
    }
}

/// Each row's player or error, and the warnings.
fn players(file: &str) -> Result<(Vec<String>, Vec<String>), String> {
    let (rows, warnings) = read_players(file.as_bytes()).map_err(|it| it.to_string())?;
    let show = |row: FileRow<crate::players::PlayerFields>| {
        row.wanted.map_or_else(|it| it, |it| it.id.to_string())
    };
    Ok((rows.into_iter().map(show).collect(), warnings))
}

#[test]
fn an_id_that_only_looks_like_another_is_pointed_out() {
    let (_, warnings) = players("id\nada\nZoe\u{308}\n").unwrap();
    assert!(
        warnings[0].starts_with("In row 3, the accent"),
        "{warnings:?}"
    );
    assert!(players("id\nZoë\n").unwrap().1.is_empty());
}

#[test]
fn no_row_is_dropped_without_a_word() {
    let (rows, warnings) =
        players("player_id,name,role\n1,A,admin\n2,B,player\n3,C,player\n").unwrap();
    assert_eq!(rows, ["1", "2", "3"]);
    assert_eq!(warnings, ["These columns were not used: \"role\"."]);
    assert_eq!(
        read("subscription_id,player,type\nI-AAA,1,Subscription\n").unwrap(),
        ["I-AAA 1"]
    );

    for file in [
        "id,name\n1,A\nTotal,1\n",
        "```csv\nid,name\n1,A\n```\n",
        "|id|name|\n|---|---|\n|1|A|\n",
        "id,name\n1,A\nID,Name\n",
    ] {
        let (rows, warnings) = players(file).unwrap();
        assert_eq!(rows, ["1"], "{file}");
        assert!(warnings[0].ends_with("and was left out."), "{file}");
    }
    assert_eq!(players("id\ntotal\n2\n3\n").unwrap().0, ["total", "2", "3"]);
}

#[test]
fn a_quote_that_swallows_rows_is_named_and_one_that_holds_lines_is_not() {
    for file in [
        "id,name\n1,\"6 foot\n2,B\n3,C\n",
        "id,name\n1,\"6 foot\n2,B\n3,7\"\n",
        "id,name\n1,\"6 foot\n2\n3,\"C\"\n",
    ] {
        let refusal = players(file).unwrap_err();
        assert!(
            refusal.contains("Row 2 opens a quote (\") before 6 foot"),
            "{refusal}"
        );
    }
    assert_eq!(
        players("id,name,note\n1,A,\"two\nlines, \"\"quoted\"\"\"\n2,B,\n")
            .unwrap()
            .0,
        ["1", "2"]
    );
}

#[test]
fn a_data_frames_numbers_are_whole_where_that_is_safe() {
    assert!(players("id\n1234.0\n").unwrap().0[0].contains("may have been 1234"));
    for file in [
        "id,consciousness_level,Telephone\n7,1.0,+442079460958\n",
        "id,consciousness_level,Telephone\n7,1.00E+00,+442079460958\n",
        r#"[{"id":7,"consciousness_level":1.0,"telephone":"+442079460958"}]"#,
    ] {
        let (rows, warnings) = read_players(file.as_bytes()).unwrap();
        let fields = rows[0].wanted.as_ref().unwrap();
        assert_eq!(fields.consciousness_level.map(|it| it.get()), Some(1));
        assert!(fields.phone.is_some() && warnings.is_empty());
    }
}

#[test]
fn a_date_is_read_however_it_is_written_unless_it_can_be_read_two_ways() {
    let dates = |cells: &[&str]| -> Vec<String> {
        let lines = cells
            .iter()
            .zip(1..)
            .map(|(date, n)| format!("p{n}\tgold\t{date}\n"));
        let file = format!("player\tplan\tpaid_through\n{}", String::from_iter(lines));
        let ((rows, _), _) = read_prepaid(file.as_bytes()).unwrap();
        (rows.into_iter().map(|it| {
            it.wanted
                .map_or_else(|it| it, |it| it.paid_through.to_string())
        }))
        .collect()
    };
    for day in [
        "2026-04-03",
        "2026/4/3",
        "3.4.2026",
        "3 April 2026",
        "03-Apr-2026",
        "Apr 3, 2026",
        "2026-04-03 23:59:59",
        "2026-04-04T01:59:59+02:00",
        "1775260799",
    ] {
        assert_eq!(dates(&[day]), ["2026-04-03T23:59:59.000Z"], "{day}");
    }
    assert!(dates(&["03/04/2026"])[0].contains("can be read two ways"));
    assert!(dates(&["03/04/2026", "30/04/2026"])[0].starts_with("2026-04-03"));
    assert!(dates(&["03/04/2026", "04/30/2026"])[0].starts_with("2026-03-04"));
    for wrong in ["2026-02-30", "46115", "30/04/26", "soon"] {
        assert!(dates(&[wrong])[0].contains("is not one like"), "{wrong}");
    }
}
