//! A description as one page of HTML, with no script.

use std::collections::BTreeMap;

use serde_json::Value;

use super::{fields, items, referred_name};

const STYLE: &str = include_str!("reference.css");

/// What every app needs comes before the rest.
const FIRST_TAGS: [&str; 5] = ["checkout", "entitlement", "payment", "plan", "subscription"];

pub fn reference_page(description: &Value) -> String {
    let mut by_tag = BTreeMap::<&str, String>::new();
    for (path, methods) in fields(&description["paths"]) {
        for (method, it) in fields(methods) {
            let heading = format!("{} {path}", method.to_ascii_uppercase());
            *by_tag.entry(text(&it["tags"][0])).or_default() += &operation(&heading, it);
        }
    }
    let messages = fields(&description["webhooks"]).map(|(name, it)| operation(name, &it["post"]));
    let types =
        fields(&description["components"]["schemas"]).map(|(name, it)| named_schema(name, it));
    let mut tags: Vec<_> = by_tag.into_iter().collect();
    tags.sort_by_key(|(tag, _)| !FIRST_TAGS.contains(tag));
    let (mut links, mut sections) = (String::new(), String::new());
    for (name, content) in tags
        .into_iter()
        .chain([("messages", messages.collect()), ("types", types.collect())])
    {
        let title = name.replace('_', " ");
        links += &format!("<a href=\"#section-{name}\">{title}</a> ");
        sections += &format!("<h2 id=\"section-{name}\">{title}</h2>{content}");
    }
    let title = escaped(text(&description["info"]["title"]));
    let introduction = prose(&description["info"]["description"]);
    format!(
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\">\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\
         <title>{title}</title><style>{STYLE}</style><nav>{links}</nav>\
         <main><h1>{title}</h1><p>{introduction}</p>{sections}</main></html>"
    )
}

fn operation(heading: &str, operation: &Value) -> String {
    let mut rows = String::new();
    for it in items(&operation["parameters"]) {
        let name = format!("{} ({})", text(&it["name"]), text(&it["in"]));
        rows += &row(&name, it["required"] == true, &it["schema"]);
    }
    for (_, body) in fields(&operation["requestBody"]["content"]) {
        rows += &row("body", true, &body["schema"]);
    }
    for (status, answer) in fields(&operation["responses"]) {
        if let Some((_, body)) = fields(&answer["content"]).next() {
            let name = if status == "default" { "error" } else { status };
            rows += &row(&format!("→ {name}"), true, &body["schema"]);
        }
    }
    let access =
        (operation["x-access"].as_str()).map(|it| format!(" <small>{}</small>", escaped(it)));
    format!(
        "<h3><code>{}</code></h3><p>{}{}</p><table>{rows}</table>",
        escaped(heading),
        prose(&operation["summary"]),
        access.unwrap_or_default(),
    )
}

fn named_schema(name: &str, schema: &Value) -> String {
    let rows: String = fields(&schema["properties"])
        .map(|(field, it)| {
            row(
                field,
                items(&schema["required"]).any(|name| name == field),
                it,
            )
        })
        .collect();
    let content = match rows.is_empty() {
        true => format!("<p>{}</p>", type_of(schema)),
        false => format!("<table>{rows}</table>"),
    };
    format!(
        "<h3 id=\"{name}\">{name}</h3><p>{}</p>{content}",
        prose(&schema["description"])
    )
}

fn row(name: &str, is_required: bool, schema: &Value) -> String {
    format!(
        "<tr><th scope=\"row\"><code>{}</code>{}</th><td>{}</td><td>{}</td></tr>",
        escaped(name),
        if is_required {
            ""
        } else {
            " <small>optional</small>"
        },
        type_of(schema),
        prose(&schema["description"]),
    )
}

fn type_of(schema: &Value) -> String {
    let joined = |list: &Value, between: &str, show: fn(&Value) -> String| {
        list.is_array()
            .then(|| items(list).map(show).collect::<Vec<_>>().join(between))
    };
    if let Some(name) = referred_name(schema) {
        return format!("<a href=\"#{name}\">{name}</a>");
    }
    if schema["items"].is_object() {
        return format!("list of {}", type_of(&schema["items"]));
    }
    if schema["additionalProperties"].is_object() {
        return format!("map of {}", type_of(&schema["additionalProperties"]));
    }
    joined(&schema["enum"], " or ", |it| {
        format!("<code>{}</code>", escaped(&it.to_string()))
    })
    .or_else(|| joined(&schema["anyOf"], " or ", type_of))
    .or_else(|| joined(&schema["oneOf"], " or ", type_of))
    .or_else(|| joined(&schema["allOf"], " and ", type_of))
    .or_else(|| joined(&schema["type"], " or ", |it| text(it).to_owned()))
    .unwrap_or_else(|| schema["type"].as_str().unwrap_or("any").to_owned())
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// Of Markdown, descriptions use only code spans, paragraphs and lists.
fn prose(description: &Value) -> String {
    let broken = escaped(text(description))
        .replace("\n\n", "<br>")
        .replace("\n- ", "<br>- ");
    (broken.split('`').enumerate())
        .map(|(place, part)| {
            if place % 2 == 1 {
                format!("<code>{part}</code>")
            } else {
                part.to_owned()
            }
        })
        .collect()
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
