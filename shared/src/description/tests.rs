use serde_json::{Value, json};

use super::*;

fn portable(schema: Value) -> Value {
    let mut description = json!({ "components": { "schemas": { "It": schema } } });
    make_portable(&mut description);
    description["components"]["schemas"]["It"].take()
}

#[test]
fn constants_become_an_enum_that_keeps_their_meanings() {
    let choices = json!([{ "enum": ["a", "b"] }, { "const": "c", "description": "The\nlast." }]);
    assert_eq!(
        portable(json!({ "description": "A letter.", "oneOf": choices })),
        json!({ "type": "string", "enum": ["a", "b", "c"], "description": "A letter.\n\n- `c`: The last." }),
    );
}

#[test]
fn only_schemas_are_restated_and_other_choices_stay() {
    let choice = json!({ "oneOf": [{ "const": "a" }, { "type": "object" }] });
    let schema = |any: Value| json!({ "properties": { "oneOf": any, "b": choice, "c": { "uniqueItems": true, "items": any } } });
    assert_eq!(portable(schema(json!(true))), schema(json!({})));
}

#[test]
fn the_apps_part_has_the_schemas_that_it_reaches_and_no_others() {
    let to = |name: &str| json!({ "$ref": format!("{SCHEMAS}{name}") });
    let part = app_part(json!({
        "paths": { "/a": {
            "get": { "x-access": "self or checkouts:write", "schema": to("Outer") },
            "post": { "x-access": "admin.subscriptions.refund", "schema": to("Refund") },
        } },
        "components": { "schemas": { "Outer": { "anyOf": [to("Inner")] }, "Inner": to("Outer"), "Refund": {} } },
    }));
    let names = |object: &Value| {
        fields(object)
            .map(|(name, _)| name.clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(names(&part["paths"]["/a"]), ["get"]);
    assert_eq!(names(&part["components"]["schemas"]), ["Inner", "Outer"]);
}

#[test]
fn the_reference_shows_angle_brackets_as_text() {
    let schemas = json!({ "It": { "description": "As `<plan>/<player>`." } });
    let page = reference_page(&json!({ "components": { "schemas": schemas } }));
    assert!(
        page.contains("As <code>&lt;plan&gt;/&lt;player&gt;</code>."),
        "{page}"
    );
}
