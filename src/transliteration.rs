//! Spells Greek and Cyrillic names as each country's passports do.

use std::str::FromStr;

use unicode_normalization::UnicodeNormalization;

use crate::error::Error;
use crate::named::named;
use crate::say;
use crate::text::quoted;

named! {
    /// A country's way to spell its names in Latin letters.
    pub enum Transliteration {
        /// ELOT 743, the transcription.
        Greek = "el",
        /// The Transliteration Act of 2009.
        Bulgarian = "bg",
        /// Resolution 55 of the Cabinet of Ministers, 2010.
        Ukrainian = "uk",
        /// ICAO Doc 9303, part 3.
        Russian = "ru",
    }
}

impl FromStr for Transliteration {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::named(name.trim())
            .ok_or_else(|| say!(no_such_transliteration, name = quoted(name)).into())
    }
}

const APOSTROPHES: [char; 3] = ['\'', '’', 'ʼ'];
const ACUTE: char = '\u{301}';
const DIAERESIS: char = '\u{308}';

/// A letter in lower case, with the marks that part two Greek vowels.
#[derive(Clone, Copy)]
struct Letter {
    base: char,
    is_capital: bool,
    has_accent: bool,
    has_diaeresis: bool,
}

impl Transliteration {
    pub(crate) const SCHEMES: [Self; 4] =
        [Self::Greek, Self::Bulgarian, Self::Ukrainian, Self::Russian];

    /// Its letters, and the spelling of each where no other rule holds.
    fn table(self) -> (&'static str, &'static str) {
        match self {
            Self::Greek => (
                "αβγδεζηθικλμνξοπρσςτυφχψω",
                "a,v,g,d,e,z,i,th,i,k,l,m,n,x,o,p,r,s,s,t,y,f,ch,ps,o",
            ),
            Self::Bulgarian => (
                "абвгдежзиѝйклмнопрстуфхцчшщъьюя",
                "a,b,v,g,d,e,zh,z,i,i,y,k,l,m,n,o,p,r,s,t,u,f,h,ts,ch,sh,sht,a,y,yu,ya",
            ),
            Self::Ukrainian => (
                "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
                "a,b,v,h,g,d,e,ie,zh,z,y,i,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,iu,ia",
            ),
            Self::Russian => (
                "абвгдеёжзийклмнопрстуфхцчшщъыьэюя",
                "a,b,v,g,d,e,e,zh,z,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,ie,y,,e,iu,ia",
            ),
        }
    }

    fn spelling(self, letter: char) -> Option<&'static str> {
        let (letters, spellings) = self.table();
        spellings
            .split(',')
            .nth(letters.chars().position(|own| own == letter)?)
    }

    /// Those that have every Greek or Cyrillic letter of `text`, if it has any.
    pub(crate) fn fitting(text: &str) -> Vec<Self> {
        let is_foreign = |character: char| {
            ('\u{370}'..='\u{52f}').contains(&character) && character.is_alphabetic()
        };
        let fits =
            |scheme: &Self| text.contains(is_foreign) && !scheme.apply(text).contains(is_foreign);
        Self::SCHEMES.into_iter().filter(fits).collect()
    }

    /// A word stays as it is if it has a letter of another alphabet, or may be a Roman numeral. Its letters may then only look Latin.
    pub(crate) fn apply(self, text: &str) -> String {
        let text: String = text.nfc().collect();
        let is_shouted = !text.contains(char::is_lowercase);
        let is_inner_mark = |character: char| {
            character == ACUTE || (self == Self::Ukrainian && APOSTROPHES.contains(&character))
        };
        let mut spelt = String::new();
        for piece in text.split_inclusive(|character: char| {
            !character.is_alphabetic() && !is_inner_mark(character)
        }) {
            let word = piece.trim_matches(|character: char| {
                !character.is_alphabetic() && character != ACUTE || character == 'ʼ'
            });
            let letters: Option<Vec<Letter>> = word
                .chars()
                .filter(|&character| !is_inner_mark(character))
                .map(|character| self.letter(character))
                .collect();
            let is_numeral = word.contains(['Χ', 'Х'])
                && word.chars().all(|character| "ΙΧІХ".contains(character))
                && !piece.ends_with('.');
            match (letters, piece.split_once(word)) {
                (Some(letters), Some((before, after))) if !is_numeral => {
                    spelt += before;
                    self.spell(&letters, is_shouted, &mut spelt);
                    spelt += after;
                }
                _ => spelt += piece,
            }
        }
        spelt
    }

    fn letter(self, character: char) -> Option<Letter> {
        let lower = character.to_lowercase().next()?;
        let parts: Vec<char> = if self == Self::Greek {
            std::iter::once(lower).nfd().collect()
        } else {
            vec![lower]
        };
        self.spelling(parts[0]).map(|_| Letter {
            base: parts[0],
            is_capital: character != lower,
            has_accent: parts.contains(&ACUTE),
            has_diaeresis: parts.contains(&DIAERESIS),
        })
    }

    fn spell(self, word: &[Letter], is_shouted: bool, spelt: &mut String) {
        let is_shouted =
            is_shouted || (word.len() > 1 && word.iter().all(|letter| letter.is_capital));
        for (index, letter) in word.iter().enumerate() {
            let latin = self
                .in_context(word, index)
                .or(self.spelling(letter.base))
                .unwrap_or_default();
            let capitals = if is_shouted {
                latin.len()
            } else {
                usize::from(letter.is_capital).min(latin.len())
            };
            spelt.extend([&latin[..capitals].to_ascii_uppercase(), &latin[capitals..]]);
        }
    }

    /// The spelling of a letter whose neighbours change it.
    fn in_context(self, word: &[Letter], index: usize) -> Option<&'static str> {
        let at = |offset: isize| {
            word.get(index.checked_add_signed(offset)?)
                .map(|letter| letter.base)
        };
        let is_among =
            |offset, letters: &str| at(offset).is_some_and(|letter| letters.contains(letter));
        let is_diphthong = || !word[index].has_diaeresis && !word[index - 1].has_accent;
        let is_bulgaria = || word.iter().map(|letter| letter.base).eq("българия".chars());
        Some(match (self, word[index].base) {
            (Self::Greek, 'υ') if is_among(-1, "ο") && is_diphthong() => "u",
            (Self::Greek, 'υ') if is_among(-1, "αεη") && is_diphthong() => {
                if is_among(1, "αεηιουωβγδζλμνρ") {
                    "v"
                } else {
                    "f"
                }
            }
            (Self::Greek, 'γ') if is_among(1, "γξχ") => "n",
            (Self::Greek, 'μ') if is_among(1, "π") && (index == 0 || at(2).is_none()) => "b",
            (Self::Greek, 'π') if is_among(-1, "μ") && (index == 1 || at(1).is_none()) => "",
            (Self::Bulgarian, 'я') if is_among(-1, "и") && at(1).is_none() => "a",
            (Self::Bulgarian, 'ъ') if is_bulgaria() => "u",
            (Self::Ukrainian, 'г') if is_among(-1, "з") => "gh",
            (Self::Ukrainian, 'є') if index == 0 => "ye",
            (Self::Ukrainian, 'ї') if index == 0 => "yi",
            (Self::Ukrainian, 'й') if index == 0 => "y",
            (Self::Ukrainian, 'ю') if index == 0 => "yu",
            (Self::Ukrainian, 'я') if index == 0 => "ya",
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_spelt(scheme: Transliteration, examples: &str) {
        for (name, latin) in examples
            .split(", ")
            .map(|pair| pair.trim().split_once('=').unwrap())
        {
            assert_eq!(scheme.apply(name), latin);
            assert_eq!(scheme.apply(&name.to_uppercase()), latin.to_uppercase());
        }
    }

    /// The examples of the resolution's table.
    #[test]
    fn ukrainian() {
        assert_spelt(
            Transliteration::Ukrainian,
            "Алушта=Alushta, Андрій=Andrii, Борщагівка=Borshchahivka, Борисенко=Borysenko, Вінниця=Vinnytsia, Володимир=Volodymyr, \
             Гадяч=Hadiach, Богдан=Bohdan, Згурський=Zghurskyi, Ґалаґан=Galagan, Ґорґани=Gorgany, Донецьк=Donetsk, Дмитро=Dmytro, \
             Рівне=Rivne, Олег=Oleh, Есмань=Esman, Єнакієве=Yenakiieve, Гаєвич=Haievych, Короп'є=Koropie, Житомир=Zhytomyr, \
             Жежелів=Zhezheliv, Закарпаття=Zakarpattia, Медвин=Medvyn, Іванків=Ivankiv, Їжакевич=Yizhakevych, Кадиївка=Kadyivka, \
             Мар'їне=Marine, Йосипівка=Yosypivka, Стрий=Stryi, Олексій=Oleksii, Київ=Kyiv, Ніжин=Nizhyn, Ужгород=Uzhhorod, \
             Фастів=Fastiv, Харків=Kharkiv, Біла Церква=Bila Tserkva, Чернівці=Chernivtsi, Шостка=Shostka, Щербухи=Shcherbukhy, \
             Юрій=Yurii, Корюківка=Koriukivka, Яготин=Yahotyn, Костянтин=Kostiantyn, Знам’янка=Znamianka, Феодосія=Feodosiia, \
             Згорани=Zghorany, Розгон=Rozghon",
        );
    }

    /// The examples in the Act's articles, and a name for each further letter.
    #[test]
    fn bulgarian() {
        assert_spelt(
            Transliteration::Bulgarian,
            "България=Bulgaria, Стара планина=Stara planina, Атанасовско езеро=Atanasovsko ezero, Централен Балкан=Tsentralen Balkan, \
             София-юг=Sofia-yug, Перник-север=Pernik-sever, Златни пясъци=Zlatni pyasatsi, Горна Оряховица=Gorna Oryahovitsa, \
             Копривщица=Koprivshtitsa, Кърджали=Kardzhali, Шумен=Shumen, Чайка=Chayka, Кольо=Kolyo, Илиян=Iliyan",
        );
    }

    /// A name for each rule of the table and its notes.
    #[test]
    fn greek() {
        assert_spelt(
            Transliteration::Greek,
            "Αγία Παρασκευή=Agia Paraskevi, Ειρήνη=Eirini, Ευάγγελος=Evangelos, Ευστάθιος=Efstathios, Σταύρος=Stavros, \
             Ναύπλιο=Nafplio, Ζευ=Zef, απηύδησα=apivdisa, Χρυσούλα=Chrysoula, Ψαρά=Psara, Ξάνθη=Xanthi, Άγκυρα=Agkyra, \
             Σφιγξ=Sfinx, Μελαγχολία=Melancholia, Μπάμπης=Bampis, Όλυμπος=Olympos, Ντία=Ntia, Ταΰγετος=Taygetos, \
             άυλος=aylos, Βιβή=Vivi, Ὠκεανός=Okeanos",
        );
    }

    /// Doc 9303 has a table and no examples. The second has every letter.
    #[test]
    fn russian() {
        assert_spelt(
            Transliteration::Russian,
            "Юлия Щеглова=Iuliia Shcheglova, абвгдеёжзийклмнопрстуфхцчшщъыьэюя=abvgdeezhziiklmnoprstufkhtschshshchieyeiuia",
        );
    }

    #[test]
    fn a_word_that_may_only_look_greek_stays() {
        assert_eq!(
            Transliteration::Greek.apply("ΒLUΕ ΝΙΚΟΣ ΙΧ Χ. ΙΙ"),
            "ΒLUΕ NIKOS ΙΧ CH. II"
        );
    }

    #[test]
    fn only_a_scheme_with_every_letter_fits() {
        assert_eq!(
            Transliteration::fitting("Київ"),
            [Transliteration::Ukrainian]
        );
        assert_eq!(
            Transliteration::fitting("Ειρήνη 2"),
            [Transliteration::Greek]
        );
        assert_eq!(Transliteration::fitting("Zoë"), []);
    }
}
