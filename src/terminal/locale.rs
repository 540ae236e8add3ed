//! The user's locale, as far as it decides the size of paper.

/// Such as `en_US.UTF-8`. Windows has no such variables, and is asked instead.
pub(crate) fn locale_for_paper() -> Option<String> {
    let variable = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
    let named = ["LC_ALL", "LC_PAPER", "LANG"].into_iter().find_map(variable);
    #[cfg(windows)]
    let named = named.or_else(sys_locale::get_locale);
    named
}
