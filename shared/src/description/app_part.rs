//! The part of the description that concerns the owner's app.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use super::{fields, referred_name};
use crate::access::Role;

const PUBLIC_PATHS: [&str; 3] = [
    "/api/v1/public/",
    "/api/v1/status",
    "/.well-known/jwks.json",
];

/// What the role `app` may call, the messages, and the schemas that those need.
pub fn app_part(mut description: Value) -> Value {
    let mut paths = json!({});
    for (path, methods) in fields(&description["paths"]) {
        let is_public = PUBLIC_PATHS.iter().any(|it| path.starts_with(it));
        for (method, operation) in fields(methods).filter(|(_, it)| is_public || admits_the_app(it))
        {
            let mut operation = operation.clone();
            if let Some(parameters) = operation["parameters"]
                .as_array_mut()
                .filter(|_| !is_public)
            {
                parameters.retain(|it| it["name"] != "X-Brand-Id");
            }
            paths[path][method] = operation;
        }
    }
    let schemas = description["components"]["schemas"].take();
    let mut needed = BTreeSet::new();
    for part in [&paths, &description["webhooks"]] {
        collect_needed(part, &schemas, &mut needed);
    }
    let kept: Map<_, _> = needed
        .into_iter()
        .map(|name| (name.to_owned(), schemas[name].clone()))
        .collect();
    description["components"]["schemas"] = kept.into();
    description["paths"] = paths;
    description["info"]["title"] = "Bursar for apps".into();
    description
}

fn admits_the_app(operation: &Value) -> bool {
    let mut terms = operation["x-access"]
        .as_str()
        .unwrap_or_default()
        .split(" or ");
    terms.any(|term| Role::App.scopes().iter().any(|it| it.as_str() == term))
}

fn collect_needed<'a>(part: &'a Value, schemas: &'a Value, needed: &mut BTreeSet<&'a str>) {
    if let Some(name) = referred_name(part)
        && needed.insert(name)
    {
        collect_needed(&schemas[name], schemas, needed);
    }
    for inner in fields(part).map(|(_, it)| it).chain(super::items(part)) {
        collect_needed(inner, schemas, needed);
    }
}
