//! The TOML files that are built into the game.

use serde::de::DeserializeOwned;
use serde_json::Value;

/// It goes by way of plain values, since toml's reader is large and is compiled for each type.
/// That loses the line of an error, so the player's own files are not read this way.
pub(crate) fn read_asset<T: DeserializeOwned>(text: &str) -> T {
    const TESTED: &str = "a test reads every asset";
    let values: Value = toml::from_str(text).expect(TESTED);
    serde_json::from_value(values).expect(TESTED)
}
