//! Discord and Slack: what is posted to their webhooks, and what their answers mean.

use serde_json::{Value, json};
use url::Url;

use super::Sentence;
use crate::alerts::console_link;
use crate::id::BrandId;
use crate::macros::string_enum;
use crate::prose::one_line;
use crate::time::Span;

// Escaped and with the link, these fit Discord's 2,000 characters and Slack's 3,000.
const MAX_BRAND_NAME: usize = 60;
const MAX_TEXT: usize = 500;
const MAX_PAGE: usize = 400;

const USUAL_PAUSE: Span = Span::minutes(1);
const LONGEST_PAUSE: Span = Span::hours(6);

string_enum! {
    EndpointFormat {
        /// Signed JSON, for your app.
        Standard = "standard",
        /// A sentence and a link, for a Discord channel's webhook.
        Discord = "discord",
        /// The same, for a Slack channel's.
        Slack = "slack",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chat {
    Discord,
    Slack,
}

impl EndpointFormat {
    pub fn chat(self) -> Option<Chat> {
        match self {
            Self::Standard => None,
            Self::Discord => Some(Chat::Discord),
            Self::Slack => Some(Chat::Slack),
        }
    }
}

pub struct ChatPost<'a> {
    pub brand: BrandId,
    pub brand_name: &'a str,
    pub sentence: &'a Sentence,
    /// Where the console is served.
    pub origin: &'a str,
}

/// What a chat's refusal asks of the sender, where that is not simply to try again later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChatRefusal {
    /// Send it nothing for this long.
    Pause(Span),
    /// It will never take this message.
    BadMessage,
    /// The webhook has been deleted or revoked. Discord bans those who keep calling one.
    Gone,
}

impl Chat {
    /// Without `wait`, Discord reports success before it knows.
    pub fn address(self, mut webhook: Url) -> Url {
        if self == Self::Discord {
            let pairs = webhook.query_pairs().into_owned();
            let kept: Vec<_> = pairs.filter(|(name, _)| name != "wait").collect();
            let mut query = webhook.query_pairs_mut();
            query.clear().extend_pairs(kept).append_pair("wait", "true");
        }
        webhook
    }

    pub fn body(self, post: &ChatPost) -> Value {
        let name = one_line(post.brand_name, MAX_BRAND_NAME);
        let text = one_line(&post.sentence.text, MAX_TEXT);
        let page = Some(&*post.sentence.page).filter(|it| it.len() <= MAX_PAGE);
        let link = console_link(post.origin, post.brand, page.unwrap_or("/admin"));
        match self {
            Self::Discord => {
                let (name, text) = (for_discord(&name), for_discord(&text));
                json!({
                    "content": format!("**{name}**: {text}\n{link}"),
                    "allowed_mentions": { "parse": [] },
                    // No previews of links.
                    "flags": 4,
                })
            }
            Self::Slack => {
                let (text, link) = (for_slack(&format!("{name}: {text}")), for_slack(&link));
                let plain = json!({ "type": "plain_text", "text": text, "emoji": false });
                let linked =
                    json!({ "type": "mrkdwn", "text": format!("<{link}|Open in Bursar>") });
                json!({
                    // For notifications, which show no blocks.
                    "text": format!("{text} {link}"),
                    "mrkdwn": false,
                    "unfurl_links": false,
                    "blocks": [
                        { "type": "section", "text": plain },
                        { "type": "context", "elements": [linked] },
                    ],
                })
            }
        }
    }

    pub fn refusal(
        self,
        status: u16,
        retry_after: Option<&str>,
        body: &str,
    ) -> Option<ChatRefusal> {
        let json: Value = serde_json::from_str(body).unwrap_or_default();
        match (self, status) {
            (_, 429) => {
                // A ban of the address that Workers share comes with neither.
                let seconds = (json["retry_after"].as_f64()).or_else(|| retry_after?.parse().ok());
                let pause = seconds.map_or(USUAL_PAUSE, |it| Span::seconds(it.ceil() as u32));
                Some(ChatRefusal::Pause(
                    pause.clamp(Span::seconds(1), LONGEST_PAUSE),
                ))
            }
            (_, 400) => Some(ChatRefusal::BadMessage),
            (Self::Discord, 401 | 404) | (Self::Slack, 403 | 404 | 410) => Some(ChatRefusal::Gone),
            _ => None,
        }
    }
}

/// `:` and `/` would make an emoji or a link. A mention is broken too, though it could not ping.
fn for_discord(text: &str) -> String {
    let mut escaped = String::new();
    for it in text.chars() {
        if r"\*_~`|>#-[]()<:/".contains(it) {
            escaped.push('\\');
        }
        escaped.push(it);
        if it == '@' {
            escaped.push('\u{200b}');
        }
    }
    escaped
}

fn for_slack(text: &str) -> String {
    (text.replace('&', "&amp;").replace('<', "&lt;")).replace('>', "&gt;")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn body(chat: Chat, brand_name: &str, text: &str, page: &str) -> Value {
        let sentence = Sentence {
            text: text.into(),
            page: page.into(),
        };
        chat.body(&ChatPost {
            brand: BrandId(2),
            brand_name,
            sentence: &sentence,
            origin: "https://pay.example.com",
        })
    }

    const HOSTILE: &str = "@everyone <!channel> <@1>\n# **a** [b](https://c) `d` & \\";

    #[test]
    fn text_can_neither_ping_nor_format_in_discord() {
        let body = body(Chat::Discord, "_x_", HOSTILE, "/admin/payments");
        assert_eq!(
            body["content"].as_str().unwrap().replace('\u{200b}', "·"),
            concat!(
                r"**\_x\_**: @·everyone \<!channel\> \<@·1\> \# \*\*a\*\* ",
                r"\[b\]\(https\:\/\/c\) \`d\` & \\",
                "\nhttps://pay.example.com/admin/payments?brand=2"
            )
        );
        assert_eq!(body["allowed_mentions"], json!({ "parse": [] }));
    }

    #[test]
    fn nor_in_slack() {
        let body = body(Chat::Slack, "<x>", HOSTILE, "/admin/webhooks?status=held");
        assert_eq!(
            body["blocks"][0]["text"],
            json!({
                "type": "plain_text",
                "emoji": false,
                "text": "&lt;x&gt;: @everyone &lt;!channel&gt; &lt;@1&gt; # **a** [b](https://c) `d` &amp; \\",
            })
        );
        assert_eq!(
            body["blocks"][1]["elements"][0]["text"],
            "<https://pay.example.com/admin/webhooks?status=held&amp;brand=2|Open in Bursar>"
        );
    }

    #[test]
    fn the_longest_post_fits() {
        for (letter, page) in [("*", MAX_PAGE), ("😀", 5000), ("&", MAX_PAGE)] {
            let (long, page) = (letter.repeat(5000), "/".repeat(page));
            let length = |text: &Value| text.as_str().unwrap().encode_utf16().count();
            assert!(length(&body(Chat::Discord, &long, &long, &page)["content"]) <= 2000);
            assert!(
                length(&body(Chat::Slack, &long, &long, &page)["blocks"][0]["text"]["text"])
                    <= 3000
            );
        }
    }

    #[test]
    fn discord_is_always_asked_to_wait() {
        let webhook = Url::parse("https://discord.com/api/webhooks/1/t?wait=false&thread_id=7");
        let address = Chat::Discord.address(webhook.unwrap());
        assert_eq!(address.query(), Some("thread_id=7&wait=true"));
    }

    #[test]
    fn each_refusal_has_its_meaning() {
        use ChatRefusal::{BadMessage, Gone, Pause};
        let pause = |seconds| Some(Pause(Span::seconds(seconds)));
        for (chat, status, header, body, expected) in [
            (
                Chat::Discord,
                429,
                Some("9"),
                r#"{"retry_after":1.2}"#,
                pause(2),
            ),
            (Chat::Discord, 429, None, "error code: 1015", pause(60)),
            (Chat::Slack, 429, Some("30"), "rate_limited", pause(30)),
            (Chat::Slack, 429, Some("1e99"), "", pause(6 * 3600)),
            (Chat::Slack, 429, Some("-5"), "", pause(1)),
            (Chat::Slack, 400, None, "invalid_payload", Some(BadMessage)),
            (Chat::Slack, 410, None, "channel_is_archived", Some(Gone)),
            (Chat::Discord, 404, None, "", Some(Gone)),
            (Chat::Discord, 403, None, "", None),
            (Chat::Discord, 500, None, "", None),
        ] {
            assert_eq!(
                chat.refusal(status, header, body),
                expected,
                "{status} {body}"
            );
        }
    }
}
