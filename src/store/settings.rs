//! What the player has chosen.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ThemeName {
    #[default]
    Auto,
    Dark,
    Light,
    HighContrast,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub theme: ThemeName,
    pub reduced_motion: bool,
}
