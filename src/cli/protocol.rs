//! `--protocol`, which several commands take.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::proof::Protocol;

#[derive(clap::Args, Clone, Copy)]
pub(super) struct ProtocolFlag {
    /// The card protocol
    #[arg(long, value_name = "NAME", default_value = Protocol::default().about().id, value_parser = protocols())]
    pub protocol: Protocol,
}

fn protocols() -> impl TypedValueParser<Value = Protocol> {
    let value = |protocol: &Protocol| {
        PossibleValue::new(protocol.about().id).help(protocol.about().idea.replace('♥', "heart"))
    };
    PossibleValuesParser::new(Protocol::ALL.iter().map(value)).map(|id| {
        Protocol::ALL.iter().copied().find(|protocol| protocol.about().id == id).unwrap_or_default()
    })
}
