//! What the course says of each technique, from `assets/techniques.toml`.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::solve::Technique;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(in crate::tui) struct TechniqueText {
    /// How to spot it.
    pub spot: String,
    pub rule: String,
}

static TEXTS: LazyLock<BTreeMap<Technique, TechniqueText>> = LazyLock::new(|| {
    toml::from_str(include_str!("../../../../assets/techniques.toml"))
        .expect("a test reads every page")
});

pub(in crate::tui) fn text_of(technique: Technique) -> &'static TechniqueText {
    &TEXTS[&technique]
}
