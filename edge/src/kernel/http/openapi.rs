//! The OpenAPI description, made from the route table and the handlers' types.

use bursar_shared::api::ErrorBody;
use bursar_shared::description::{make_portable, webhooks};
use schemars::generate::SchemaSettings;
use schemars::{JsonSchema, SchemaGenerator};
use serde_json::{Map, Value, json};

use super::{BrandUse, Route};

/// An optional field may be left out of a request, but is always present in an answer.
struct Generators {
    requests: SchemaGenerator,
    answers: SchemaGenerator,
}

pub struct Operation<'a> {
    generators: &'a mut Generators,
    route: &'a Route,
    parameters: Vec<Value>,
    body: Option<Value>,
    responses: Map<String, Value>,
}

impl Operation<'_> {
    pub fn path<T: JsonSchema>(&mut self) {
        let schema = self.generators.requests.subschema_for::<T>().to_value();
        for (index, name) in self.route.parameter_names().enumerate() {
            let schema = schema["prefixItems"].get(index).unwrap_or(&schema);
            let parameter =
                json!({ "name": name, "in": "path", "required": true, "schema": schema });
            self.parameters.push(parameter);
        }
    }

    pub fn query<T: JsonSchema>(&mut self) {
        let object = T::json_schema(&mut self.generators.requests).to_value();
        self.query_fields(&object);
    }

    fn query_fields(&mut self, object: &Value) {
        let required = object["required"].as_array();
        for (name, schema) in object["properties"].as_object().into_iter().flatten() {
            self.parameters.push(json!({
                "name": name,
                "in": "query",
                "required": required.is_some_and(|names| names.contains(&json!(name))),
                "schema": without_null(schema),
            }));
        }
    }

    pub fn json_body<T: JsonSchema>(&mut self) {
        let schema = self.generators.requests.subschema_for::<T>();
        self.body = Some(json!({ "required": true, "content": json_content(schema.to_value()) }));
    }

    pub fn any_body(&mut self) {
        let file = json!({ "schema": { "type": "string", "format": "binary" } });
        self.body = Some(
            json!({ "description": "Its content type is not looked at.", "required": true, "content": { "application/octet-stream": file } }),
        );
    }

    pub fn json_answer<T: JsonSchema>(&mut self, status: u16) {
        let schema = self.generators.answers.subschema_for::<T>();
        self.answer(
            &status.to_string(),
            "Success.",
            json_content(schema.to_value()),
        );
    }

    pub fn answer(&mut self, status: &str, description: &str, content: Value) {
        let response = json!({ "description": description, "content": content });
        self.responses.insert(status.to_owned(), response);
    }

    fn header(&mut self, name: &str, required: bool, schema: Value) {
        let header =
            json!({ "name": name, "in": "header", "required": required, "schema": schema });
        self.parameters.push(header);
    }

    fn finish(mut self) -> Value {
        let route = self.route;
        let schema = json!({ "type": "integer", "minimum": 1 });
        if route.path.contains("{brand}") {
            self.parameters.retain(|it| it["name"] != "brand");
            self.parameters
                .push(json!({ "name": "brand", "in": "path", "required": true, "schema": schema }));
        } else if route.brand != BrandUse::None {
            // Even where a brand is needed, a key or a domain can stand in for the header.
            self.header("X-Brand-Id", false, schema);
        }
        if route.is_mutation() && !route.rule.is_public() {
            let schema = json!({ "type": "string", "minLength": 1, "maxLength": 255 });
            self.header("Idempotency-Key", false, schema);
            // Python's generator refuses a header with the format of a time.
            let time = json!({ "type": "string" });
            self.header(super::staleness::UNCHANGED_SINCE, false, time);
        }
        let error = self.generators.answers.subschema_for::<ErrorBody>();
        self.answer("default", "An error.", json_content(error.to_value()));

        let terms: Vec<_> = route.rule.0.iter().map(|term| term.as_str()).collect();
        let mut operation = json!({
            "operationId": route.action.as_str(),
            "summary": route.summary,
            "tags": [route.action.as_str().split('.').next()],
            "x-access": terms.join(" or "),
            "parameters": self.parameters,
            "responses": self.responses,
        });
        if route.is_audited_read() {
            operation["x-audited"] = json!(true);
        }
        if route.rule.is_public() {
            operation["security"] = json!([]);
        }
        if route.brand != BrandUse::None {
            operation["x-brand"] = json!(if route.brand == BrandUse::Required {
                "required"
            } else {
                "optional"
            });
        }
        if let Some(body) = self.body {
            operation["requestBody"] = body;
        }
        operation
    }
}

fn json_content(schema: Value) -> Value {
    json!({ "application/json": { "schema": schema } })
}

/// A query string has no null: an optional parameter is simply left out.
fn without_null(schema: &Value) -> Value {
    let mut schema = schema.clone();
    if let Some(choices) = schema.get_mut("anyOf").and_then(Value::as_array_mut) {
        choices.retain(|choice| choice["type"] != "null");
    }
    if let Some(types) = schema.get_mut("type").and_then(Value::as_array_mut) {
        types.retain(|name| name != "null");
    }
    schema
}

pub fn description() -> Value {
    let settings = SchemaSettings::draft2020_12()
        .with(|settings| settings.definitions_path = "/components/schemas".into());
    let mut generators = Generators {
        requests: settings.clone().for_deserialize().into_generator(),
        answers: settings.for_serialize().into_generator(),
    };
    let mut paths = json!({});
    for route in Route::all() {
        let mut operation = Operation {
            generators: &mut generators,
            route,
            parameters: Vec::new(),
            body: None,
            responses: Map::new(),
        };
        (route.describe)(&mut operation);
        paths[route.path][route.method.to_lowercase()] = operation.finish();
    }
    let webhooks = webhooks(&mut generators.answers);
    let mut schemas = generators.requests.take_definitions(true);
    schemas.extend(generators.answers.take_definitions(true));
    let mut description = json!({
        "openapi": "3.1.0",
        "info": {
            "title": "Bursar",
            "version": env!("CARGO_PKG_VERSION"),
            "description": "Send a key as `Authorization: Bearer …`. Each operation lists who may \
                call it, as `x-access`: any one of those markers and scopes will do. The master key \
                holds every scope.",
        },
        "security": [{ "bearer": [] }],
        "paths": paths,
        "webhooks": webhooks,
        "components": {
            "schemas": schemas,
            "securitySchemes": { "bearer": { "type": "http", "scheme": "bearer" } },
        },
    });
    make_portable(&mut description);
    description
}
