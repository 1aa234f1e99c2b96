//! Counters and gauges, in Prometheus's text format.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::macros::string_enum;

string_enum! {
    Series {
        Deliveries = "bursar_webhook_deliveries_total",
        Denials = "bursar_denials_total",
        OperatorIdMismatches = "bursar_operator_id_mismatches_total",
        BrandResolutionFailures = "bursar_brand_resolution_failures_total",
        CrossBrandRefusals = "bursar_cross_brand_refusals_total",
        SocketLimits = "bursar_socket_limit_refusals_total",
        OutboxDepth = "bursar_outbox_depth",
        JobAge = "bursar_job_age_seconds",
    }
}

impl Series {
    fn help(self) -> &'static str {
        match self {
            Self::Deliveries => "Providers' deliveries, by what became of them.",
            Self::Denials => "Requests refused for their credential or its scopes.",
            Self::OperatorIdMismatches => {
                "Requests whose X-Operator-Id was not their credential's holder."
            }
            Self::BrandResolutionFailures => {
                "Requests that needed a brand, and named none that exists."
            }
            Self::CrossBrandRefusals => "Requests for a brand that their credential may not reach.",
            Self::SocketLimits => "Connections to the live feed refused by its limiter.",
            Self::OutboxDepth => "Messages that have yet to reach an endpoint of the app.",
            Self::JobAge => "How long ago each job last succeeded.",
        }
    }

    /// Such as `name{label="value"}`. Values are Bursar's own words and numbers, never a caller's.
    pub fn sample(self, labels: &[(&str, &str)]) -> String {
        let labels: Vec<_> = labels
            .iter()
            .map(|(name, value)| format!("{name}=\"{value}\""))
            .collect();
        match labels.is_empty() {
            true => self.to_string(),
            false => format!("{self}{{{}}}", labels.join(",")),
        }
    }
}

/// A series without labels shows as zero before its first count.
pub fn exposition(samples: &BTreeMap<String, i64>) -> String {
    let mut text = String::new();
    for series in Series::ALL {
        let kind = if series.as_str().ends_with("_total") {
            "counter"
        } else {
            "gauge"
        };
        _ = writeln!(
            text,
            "# HELP {series} {}\n# TYPE {series} {kind}",
            series.help()
        );
        let mut own = samples
            .iter()
            .filter(|(name, _)| name.split('{').next() == Some(series.as_str()))
            .peekable();
        if own.peek().is_none()
            && matches!(
                series,
                Series::OperatorIdMismatches
                    | Series::BrandResolutionFailures
                    | Series::CrossBrandRefusals
            )
        {
            _ = writeln!(text, "{series} 0");
        }
        for (name, value) in own {
            _ = writeln!(text, "{name} {value}");
        }
    }
    text
}
