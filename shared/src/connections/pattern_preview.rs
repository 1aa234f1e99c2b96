//! Tries patterns on the values that another shop really wrote.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{PlayerPattern, PlayerPatterns};
use crate::api::ApiError;
use crate::id::PlayerId;

#[derive(Debug, Deserialize, JsonSchema)]
pub struct PatternQuery {
    /// One on each line.
    pub patterns: Option<String>,
}

impl PatternQuery {
    pub fn parse(&self) -> Result<Vec<PlayerPattern>, ApiError> {
        let lines = self
            .patterns
            .iter()
            .flat_map(|it| it.lines())
            .map(str::trim);
        (lines.filter(|it| !it.is_empty()).take(5))
            .map(|it| {
                it.parse()
                    .map_err(|problem| ApiError::field("patterns", problem))
            })
            .collect()
    }
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PatternPreview {
    pub fitting: usize,
    pub not_fitting: usize,
    /// A few of each shape.
    pub examples: Vec<PreviewedId>,
}

#[derive(Debug, Serialize, JsonSchema)]
pub struct PreviewedId {
    pub custom_id: String,
    /// Null if no pattern fits.
    pub player: Option<PlayerId>,
}

impl PatternPreview {
    pub fn of(values: Vec<String>, patterns: &PlayerPatterns) -> Self {
        const OF_A_SHAPE: usize = 2;
        const MOST: usize = 12;
        let mut preview = Self {
            fitting: 0,
            not_fitting: 0,
            examples: Vec::new(),
        };
        let mut shapes = BTreeMap::<_, usize>::new();
        for custom_id in values {
            let player = patterns.player_in(&custom_id);
            *(if player.is_some() {
                &mut preview.fitting
            } else {
                &mut preview.not_fitting
            }) += 1;
            let shape: String = custom_id
                .chars()
                .filter(|it| !it.is_alphanumeric())
                .collect();
            let seen = shapes.entry((shape, player.is_some())).or_default();
            *seen += 1;
            if *seen <= OF_A_SHAPE && preview.examples.len() < MOST {
                preview.examples.push(PreviewedId { custom_id, player });
            }
        }
        preview
    }
}
