//! A service's own reason for refusing a call, made fit to show and to store.

use serde_json::Value;

use crate::api::Code;

const MAX_CHARACTERS: usize = 200;

/// This much of a credential counts as an echo of it.
const ECHO_LENGTH: usize = 8;

/// A run of letters and digits this long is no word, and may be a key that the call did not carry.
const KEY_LENGTH: usize = 20;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct StatedReason {
    /// Its code for why.
    pub issue: Option<Code>,
    /// Its words, on one line.
    pub message: Option<String>,
}

impl StatedReason {
    /// From the body of a refusal. Whatever quotes one of `credentials` is left out.
    pub fn read(body: &[u8], credentials: &[String]) -> Self {
        let json: Value = serde_json::from_slice(body).unwrap_or_default();
        let text_at = |place: &&str| json.pointer(place)?.as_str();
        let is_safe = |text: &str| !credentials.iter().any(|it| echoes(text, it));
        let issue = (["/details/0/issue", "/code", "/name"].iter())
            .filter_map(text_at)
            .find_map(|text| text.parse().ok().filter(|_| is_safe(text)));
        // Beside an issue, PayPal's message is the same for all. BTCPay lists invalid fields.
        let message = (["/message", "/0/message"].iter())
            .find_map(text_at)
            .filter(|_| text_at(&"/details/0/issue").is_none())
            .map(tidy)
            .filter(|text| !text.is_empty() && is_safe(text));
        Self { issue, message }
    }
}

fn echoes(text: &str, credential: &str) -> bool {
    let length = ECHO_LENGTH.min(credential.len());
    let mut parts = credential.as_bytes().windows(length.max(1));
    parts.any(|part| text.as_bytes().windows(length).any(|it| it == part))
}

fn tidy(message: &str) -> String {
    let looks_like_a_key = |word: &str| {
        let mut runs = word.split(|it: char| !it.is_ascii_alphanumeric());
        runs.any(|run| run.len() >= KEY_LENGTH)
    };
    let words: Vec<_> = (message.split(|it: char| it.is_whitespace() || it.is_control()))
        .filter(|word| !word.is_empty())
        .take(MAX_CHARACTERS)
        .map(|word| if looks_like_a_key(word) { "…" } else { word })
        .collect();
    let line: String = words.join(" ").chars().take(MAX_CHARACTERS).collect();
    line.trim_end_matches(['.', ' ']).to_owned()
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    fn read(body: Value) -> (Option<String>, Option<String>) {
        let credentials = ["s3cr3t-k3y-0001".to_owned(), String::new()];
        let reason = StatedReason::read(body.to_string().as_bytes(), &credentials);
        (reason.issue.map(|it| it.to_string()), reason.message)
    }

    #[test]
    fn each_shape_gives_its_reason() {
        for (body, issue, message) in [
            (
                json!({ "name": "A", "message": "Any.", "details": [{ "issue": "B" }] }),
                Some("B"),
                None,
            ),
            (
                json!({ "name": "A", "message": "Not now." }),
                Some("A"),
                Some("Not now"),
            ),
            (
                json!({ "code": "generic-error", "message": "No\n\trate" }),
                Some("generic-error"),
                Some("No rate"),
            ),
            (
                json!([{ "path": "amount", "message": "Too low" }]),
                None,
                Some("Too low"),
            ),
            (json!({ "name": 7, "message": " " }), None, None),
        ] {
            assert_eq!(read(body), (issue.map(Into::into), message.map(Into::into)));
        }
    }

    #[test]
    fn it_is_bounded_and_quotes_no_credential() {
        let message = |text: &str| read(json!({ "message": text })).1;
        assert_eq!(message(&"é".repeat(9000)), Some("é".repeat(200)));
        assert_eq!(message("The key s3cr3t-k3… is old"), None);
        assert_eq!(
            message("Bad key=0123456789abcdef01234567 here"),
            Some("Bad … here".into())
        );
        assert_eq!(read(json!({ "code": "s3cr3t-k3y-0001" })), (None, None));
    }
}
