//! The sizes of paper, and where each is used.

/// The size of a page, in PDF points.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct PaperSize {
    pub name: &'static str,
    pub(super) width: f32,
    pub(super) height: f32,
}

/// The countries that use Letter, from the Unicode CLDR's list.
const USING_LETTER: [&str; 14] =
    ["BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE"];

impl PaperSize {
    pub const A4: Self = Self { name: "A4", width: 595.276, height: 841.89 };
    pub const LETTER: Self = Self { name: "Letter", width: 612.0, height: 792.0 };

    /// For a locale such as `en_US.UTF-8` or `es-MX`. One without a country gets A4.
    pub fn usual_in(locale: Option<&str>) -> Self {
        let name = locale.and_then(|locale| locale.split(['.', '@']).next()).unwrap_or_default();
        let mut after_the_language = name.split(['_', '-']).skip(1);
        let uses_letter = |part: &str| USING_LETTER.contains(&&*part.to_uppercase());
        if after_the_language.any(uses_letter) { Self::LETTER } else { Self::A4 }
    }

    pub(super) const fn on_its_side(self) -> Self {
        Self { width: self.height, height: self.width, ..self }
    }
}

#[test]
fn the_paper_follows_the_country_and_not_the_language() {
    for locale in ["en_US.UTF-8", "es-MX", "fr_CA", "zh-Hant-US", "en-us"] {
        assert_eq!(PaperSize::usual_in(Some(locale)), PaperSize::LETTER, "{locale}");
    }
    for locale in ["en_GB.UTF-8", "ca_ES@valencia", "sv", "pa-IN", "C.UTF-8", "POSIX", ""] {
        assert_eq!(PaperSize::usual_in(Some(locale)), PaperSize::A4, "{locale}");
    }
}
