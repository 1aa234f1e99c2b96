//! Restates the forms of JSON Schema that client generators stop at or misread.

use serde_json::{Map, Value, json};

use super::{fields, items, referred_name};

/// Goes through every schema of a whole description.
pub fn make_portable(description: &mut Value) {
    visit_parts(&mut description["paths"]);
    let schemas = description["components"]["schemas"].clone();
    for schema in values_of(&mut description["components"]["schemas"]) {
        whole_variants(schema, &schemas);
        restate(schema);
    }
}

fn values_of(value: &mut Value) -> Vec<&mut Value> {
    match value {
        Value::Object(object) => object.values_mut().collect(),
        Value::Array(list) => list.iter_mut().collect(),
        _ => Vec::new(),
    }
}

fn visit_parts(part: &mut Value) {
    match part.get_mut("schema") {
        Some(schema) => restate(schema),
        None => values_of(part).into_iter().for_each(visit_parts),
    }
}

fn restate(schema: &mut Value) {
    if *schema == true {
        *schema = json!({});
    }
    let Some(keywords) = schema.as_object_mut() else {
        return;
    };
    only_choice(keywords);
    constants_as_enum(keywords);
    patterns_as_map(keywords);
    for (keyword, value) in keywords.iter_mut() {
        match keyword.as_str() {
            "properties" | "oneOf" | "anyOf" | "allOf" => {
                values_of(value).into_iter().for_each(restate)
            }
            "items" => restate(value),
            "additionalProperties" if value.is_object() => restate(value),
            _ => {}
        }
    }
}

/// Many read either an object's own fields or its variants, so each variant gets all that it has.
fn whole_variants(schema: &mut Value, schemas: &Value) {
    if !(schema["oneOf"].is_array() && schema["properties"].is_object()) {
        return;
    }
    let whole = items(&schema["oneOf"]).map(|variant| {
        let parts = [
            &*schema,
            variant,
            referred_name(variant).map_or(&Value::Null, |name| &schemas[name]),
        ];
        let properties: Map<_, _> = (parts.iter().flat_map(|it| fields(&it["properties"])))
            .map(|(name, it)| (name.clone(), it.clone()))
            .collect();
        let required: Vec<_> = parts.iter().flat_map(|it| items(&it["required"])).collect();
        json!({ "type": "object", "properties": properties, "required": required })
    });
    *schema = json!({ "description": schema["description"].as_str().unwrap_or_default(), "oneOf": whole.collect::<Vec<_>>() });
}

fn only_choice(keywords: &mut Map<String, Value>) {
    if let Some([Value::Object(only)]) = keywords
        .get("anyOf")
        .and_then(Value::as_array)
        .map(Vec::as_slice)
    {
        let only = only.clone();
        keywords.remove("anyOf");
        keywords.extend(only);
    }
}

/// What each value means moves into the description.
fn constants_as_enum(keywords: &mut Map<String, Value>) {
    let Some(choices) = keywords.get("oneOf") else {
        return;
    };
    let mut values = Vec::new();
    let mut lines = Vec::from_iter(
        keywords
            .get("description")
            .and_then(Value::as_str)
            .map(|it| format!("{it}\n")),
    );
    for choice in items(choices) {
        match (choice["const"].as_str(), &choice["enum"]) {
            (Some(value), _) => {
                values.push(json!(value));
                lines.extend(
                    choice["description"]
                        .as_str()
                        .map(|it| format!("- `{value}`: {}", it.replace('\n', " "))),
                );
            }
            (None, Value::Array(more)) => values.extend(more.iter().cloned()),
            _ => return,
        }
    }
    keywords.remove("oneOf");
    keywords.insert("type".into(), "string".into());
    keywords.insert("enum".into(), values.into());
    keywords.insert("description".into(), lines.join("\n").into());
}

fn patterns_as_map(keywords: &mut Map<String, Value>) {
    if let Some(Value::Object(patterns)) = keywords.remove("patternProperties") {
        // A map's key is of one type, so there is one pattern.
        for (pattern, values) in patterns {
            keywords.insert("propertyNames".into(), json!({ "pattern": pattern }));
            keywords.insert("additionalProperties".into(), values);
        }
    }
}
