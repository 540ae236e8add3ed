//! Keyboards for other alphabets. A command is on the same physical key in every layout.

use crate::puzzle::scripts::plain;

const QWERTY: &str = "qwertyuiop[]asdfghjklzxcvbnm,.";

/// What each layout types on the keys of `QWERTY`. A space stands for a key that types ASCII or
/// several letters.
const LAYOUTS: [&str; 7] = [
    "йцукенгшщзхъфывапролдячсмитьбю", // Russian
    "           ї і                ", // Ukrainian, where it differs
    " ςερτυθιοπ  ασδφγηξκλζχψωβνμ  ", // Greek
    "  קראטוןםפ  שדגכעיחלךזסבהנמצתץ", // Hebrew
    "ضصثقفغعهخحجدشسيبلاتنمئءؤر ىةوز",  // Arabic
    "ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔ  ㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡ  ", // Korean
    "ๆไำพะัีรนยบลฟหกดเ้่าสผปแอิืทมใ",       // Thai
];

/// The lower-case character that an English keyboard has on the same key.
pub(crate) fn latin(symbol: char) -> char {
    let lower = match plain(symbol) {
        ascii if ascii.is_ascii() => return ascii.to_ascii_lowercase(),
        'Б' => return '<',
        'Ю' => return '>',
        '؟' => return '?',
        other => other.to_lowercase().next().unwrap_or(other),
    };
    let place = LAYOUTS.iter().find_map(|layout| layout.chars().position(|key| key == lower));
    place.and_then(|place| QWERTY.chars().nth(place)).unwrap_or(symbol)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_key_means_what_it_does_on_an_english_keyboard() {
        assert!(LAYOUTS.iter().all(|layout| layout.chars().count() == QWERTY.len()));
        for (typed, meant) in
            [("гГθוعㅕีＵU", 'u'), ("ьμצةㅡท", 'm'), ("ыіσדسㄴห", 's'), ("３٣", '3')]
        {
            assert!(typed.chars().all(|symbol| latin(symbol) == meant), "{typed}");
        }
    }
}
